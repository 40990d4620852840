// The models that stand in for wires in the transports' tests. The package does not export them.
export { I2cBus, type I2cTarget } from './i2c-bus.js';
export { createI2cPort } from './i2c-port.js';
export { Mcp230xx } from './mcp230xx.js';
export { Pcf8574 } from './pcf8574.js';
export { createPinEmulator, type PinEmulator } from './pin-emulator.js';
export type { Levels, PinSink, Signal } from './signals.js';
export { SpiBus } from './spi-bus.js';
export { createSpiPort, type SpiPort } from './spi-port.js';
export { createSt7920Port } from './st7920-port.js';
