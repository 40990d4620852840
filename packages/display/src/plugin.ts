import type { Driver, DriverOptions } from './driver.js';
import type { Emulator, EmulatorOptions } from './emulator.js';
import type { Module } from './module.js';

/** A module together with the code for its controller. It can stand wherever a module's name can. */
export interface ModulePlugin {
  readonly module: Module;
  createDriver(module: Module, options?: DriverOptions): Driver;
  createEmulator(module: Module, options?: EmulatorOptions): Emulator;
}
