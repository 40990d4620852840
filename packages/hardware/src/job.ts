import type { Module } from '@nematic/display';
import type { LinuxBus } from './wiring/bus-wiring.js';
import type { InputWiring } from './wiring/input-wiring.js';

/** The devices that one worker looks after. It is plain data, so that it can be sent there. */
export interface Job {
  readonly module: Module;
  readonly bus?: LinuxBus;
  readonly inputs?: readonly InputWiring[];
}
