export { createPinEmulator, type PinEmulator, type PinEmulatorOptions } from './pin-emulator.js';
export type { Level, Levels, PinSink, Signal } from './signals.js';
