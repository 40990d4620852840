import type { Bus, Module } from './module.js';

/** Whether the module's controller has this serial interface. */
export function speaks({ bus }: Module, serial: NonNullable<Bus['serial']>[number]): boolean {
  return bus.serial?.includes(serial) ?? (bus.style === 'serial' && serial === 'spi');
}
