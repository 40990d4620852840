import { findModule } from '@nematic/display';
import { describe, expect, it } from 'vitest';
import { createEmulator } from '../controllers.js';
import { I2cBus } from './i2c-bus.js';
import { createI2cPort } from './i2c-port.js';
import { Mcp230xx } from './mcp230xx.js';
import { Pcf8574 } from './pcf8574.js';
import { createPinEmulator } from './pin-emulator.js';
import { SpiBus } from './spi-bus.js';
import { createSpiPort } from './spi-port.js';
import { createSt7920Port } from './st7920-port.js';

const AWAKE = 50_000_000;
const bytes = (text) => text.split(' ').map((byte) => Number.parseInt(byte, 16));

function bench(name, create = createPinEmulator) {
  const writes = [];
  const faults = [];
  const chip = {
    write: (_, isData, byte) => writes.push(`${isData ? 'd' : 'c'}${byte.toString(16)}`),
    read: () => 0xa0,
    reset: () => writes.push('reset'),
  };
  const port = create(findModule(name), chip, { onViolation: ({ kind }) => faults.push(kind) });
  return { port, writes, faults };
}

describe('a PCF8574', () => {
  const USUAL = { RS: 0, RW: 1, E: 2, D4: 4, D5: 5, D6: 6, D7: 7 };

  it.each([
    [USUAL, '49 4d 49 1d 19'],
    [{ D4: 0, D5: 1, D6: 2, D7: 3, E: 4, RW: 5, RS: 6 }, '44 54 44 51 41'],
  ])('makes the nibbles of "A" from port bytes, on the map %o', (wiring, sent) => {
    const { port, writes, faults } = bench('hd44780-16x2');
    new I2cBus({ 39: new Pcf8574(wiring, port) }).write(0x27, bytes(sent), AWAKE);
    expect({ writes, faults }).toEqual({ writes: ['d4f', 'd1f'], faults: [] });
  });

  it('breaks the setup time if RS changes in the byte that raises E', () => {
    const { port, faults } = bench('hd44780-16x2');
    new I2cBus({ 39: new Pcf8574(USUAL, port) }).write(0x27, bytes('4d 49'), AWAKE);
    expect(faults).toEqual(['timing']);
  });

  it('answers only at its own address', () => {
    const bus = new I2cBus({ 63: new Pcf8574(USUAL, bench('hd44780-16x2').port) });
    expect([bus.write(0x27, [0]), bus.read(0x27, 1), bus.write(0x3f, [0])]).toEqual([false, undefined, true]);
  });

  it('reads the module through pins that are set high', () => {
    const bus = new I2cBus({ 39: new Pcf8574(USUAL, bench('hd44780-16x2').port) });
    bus.write(0x27, bytes('f2 f6'), AWAKE);
    expect(bus.read(0x27, 1)).toEqual(Uint8Array.of(0xa6));
  });

  it.each([
    [100, []],
    [1000, ['busy']],
  ])('takes 18 clocks for a strobe, so that at %i kHz the controller reports %j', (clockKhz, expected) => {
    const module = findModule('hd44780-16x2');
    const faults = [];
    const pins = createPinEmulator(module, createEmulator(module, { onViolation: ({ kind }) => faults.push(kind) }));
    new I2cBus({ 39: new Pcf8574(USUAL, pins) }, { clockKhz }).write(0x27, bytes('81 85 81 85 81'), AWAKE);
    expect(faults).toEqual(expected);
  });
});

describe('an MCP230xx', () => {
  function expander(chip, wiring) {
    const { port, writes } = bench('hd44780-16x2');
    const model = new Mcp230xx(chip, wiring, port);
    const bus = new I2cBus({ 32: model });
    const send = (...transfers) => transfers.map((sent) => bus.write(0x20, bytes(sent), AWAKE));
    const read = (register) => send(register) && bus.read(0x20, 1)[0];
    return { model, writes, send, read };
  }
  const BACKPACK = { RS: 1, E: 2, D4: 3, D5: 4, D6: 5, D7: 6 };
  const PLATE = { RS: 15, RW: 14, E: 13, D4: 12, D5: 11, D6: 10, D7: 9 };

  it('drives nothing until IODIR makes outputs, or after a power cycle', () => {
    const { model, writes, send } = expander('mcp23008', BACKPACK);
    send('09 1c', '09 18');
    expect(writes).toEqual([]);
    send('00 00', '09 1c', '09 18');
    model.powerCycle();
    send('09 1c', '09 18');
    expect(writes).toEqual(['c3f']);
  });

  it('streams port values only with SEQOP: otherwise the pointer moves on, from OLAT to IODIR', () => {
    const { writes, send, read } = expander('mcp23008', BACKPACK);
    send('00 00', '09 00 00 55');
    expect(read('00')).toBe(0x55);
    send('00 00', '05 20', '09 1c 18 14 10');
    expect(writes).toEqual(['c3f', 'c2f']);
  });

  it('alternates between ports A and B with SEQOP, and stays on one once BANK is set', () => {
    const { writes, send } = expander('mcp23017', PLATE);
    send('01 00', '0a 20', '13 38 00 18 00', '0b a0', '19 28 08');
    expect(writes).toEqual(['c3f', 'c2f']);
  });

  it('reads keys through GPPU and IPOL, and a pin without its pull-up as low', () => {
    const { model, send, read } = expander('mcp23017', PLATE);
    expect(read('12')).toBe(0);
    send('0c 1f');
    model.grounded = 0b00100;
    expect(read('12')).toBe(0b11011);
    send('02 1f');
    expect(read('12')).toBe(0b00100);
  });
});

describe('the I2C port of an SSD1306', () => {
  it.each([
    [['00 b0 10', '40 80 40'], ['cb0', 'c10', 'd80', 'd40'], []],
    [['80 b0 c0 ff 80 10 40 01 02'], ['cb0', 'dff', 'c10', 'd1', 'd2'], []],
    [['af'], [], ['framing']],
  ])('follows the control bytes of %j', (transfers, expected, expectedFaults) => {
    const { port, writes, faults } = bench('ssd1306-128x64', createI2cPort);
    const bus = new I2cBus({ 60: port }, { clockKhz: 400 });
    for (const sent of transfers) bus.write(0x3c, bytes(sent), AWAKE);
    expect({ writes, faults }).toEqual({ writes: expected, faults: expectedFaults });
  });
});

describe('SPI with D/C', () => {
  it('takes the kind from D/C, only while selected, and after a reset', () => {
    const { port, writes, faults } = bench('st7565-128x64', createSpiPort);
    const bus = new SpiBus(port);
    port.set({ RST: 0 }, 0);
    port.set({ RST: 1 }, AWAKE / 2);
    bus.write([0xaf], AWAKE);
    port.set({ DC: 1 }, bus.nowNs);
    bus.write([1, 2]);
    port.set({ CS: 1 }, bus.nowNs);
    bus.write([3]);
    expect({ writes, faults }).toEqual({ writes: ['reset', 'caf', 'd1', 'd2'], faults: [] });
  });

  it('reports a clock that is too fast, and D/C changing before the last bit is in', () => {
    const { port, writes, faults } = bench('st7565-128x64', createSpiPort);
    new SpiBus(port, { clockKhz: 50_000 }).write([1, 2], AWAKE);
    port.set({ DC: 1 }, AWAKE);
    expect({ writes, faults }).toEqual({ writes: ['c1'], faults: ['timing', 'timing'] });
  });
});

describe("the ST7920's serial mode", () => {
  it.each([
    ['f8 30 e0 fa a0 50', ['c3e', 'da5'], []],
    ['fa a0 50 f0 f0', ['da5', 'dff'], []],
    ['30 f8 30 e0', ['c3e'], ['framing']],
    ['fa a0 f8 30 e0', ['c3e'], ['framing']],
    ['fc', [], ['framing']],
  ])('decodes %s', (sent, expected, expectedFaults) => {
    const { port, writes, faults } = bench('st7920-128x64', createSt7920Port);
    new SpiBus(port, { mode: 3 }).write(bytes(sent), AWAKE);
    expect({ writes, faults }).toEqual({ writes: expected, faults: expectedFaults });
  });

  it('listens only while CS is high, and needs a new sync byte afterwards', () => {
    const { port, writes, faults } = bench('st7920-128x64', createSt7920Port);
    const bus = new SpiBus(port, { mode: 3 });
    bus.write(bytes('fa'), AWAKE);
    port.set({ CS: 0 }, bus.nowNs);
    bus.write(bytes('f8 30 e0'));
    port.set({ CS: 1 }, bus.nowNs);
    bus.write(bytes('a0'));
    expect({ writes, faults }).toEqual({ writes: [], faults: ['framing'] });
  });
});
