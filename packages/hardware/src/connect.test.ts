import { findModule, Writes } from '@nematic/display';
import { expect, test } from 'vitest';
import { connect } from './connect.js';

const HIGH = { d4: 4, d5: 5, d6: 6, d7: 7 };
const DATA = { d0: 0, d1: 1, d2: 2, d3: 3, ...HIGH };
const gpio = (pins, more = {}) => ({ type: 'gpio', pins: { rs: 20, e: 21, ...pins }, ...more });
const wire = (name, bus, settings) => connect(findModule(name), { version: 1, bus, settings });

test("the pins set the bus width, and the wiring's settings reach the module", () => {
  expect(wire('pc0802', gpio(HIGH), { ROM: 'A02' }).module.settings).toMatchObject({ busWidth: 4, rom: 'A02' });
  expect(wire('pc0802', gpio(DATA)).module.settings.busWidth).toBe(8);
  expect(wire('hd44780-16x2', { type: 'pcf8574' }).module.settings.busWidth).toBe(4);
});

test.each([
  ['pc4004', gpio(HIGH), 'bus.pins lacks e2. On "gpio", pc4004 needs rs, e, e2, d4, d5, d6, d7.'],
  ['pc4004', { type: 'pcf8574' }, 'bus.pins lacks e2.'],
  ['pc0802', gpio({ ...HIGH, d0: 0 }), 'bus.pins lacks d1, d2, d3.'],
  ['pc0802', gpio({ ...HIGH, e2: 9 }), 'bus.pins.e2 is not a pin of this module.'],
  ['pc0802', gpio({ ...HIGH, reset: 9 }), 'bus.pins.reset is not a pin of this module.'],
  ['pc0802', { type: 'i2c' }, 'which pc0802 does not speak itself. Use "pcf8574" for an I2C backpack'],
  ['pc0802', gpio(HIGH, { busyPolling: true }), 'bus.busyPolling needs R/W on a pin.'],
  ['pg12864wrm', gpio({ ...HIGH, cs1: 8, cs2: 9 }), 'bus.pins lacks d0, d1, d2, d3.'],
  ['pg12864wrm', { type: 'pcf8574' }, 'has too few pins for pg12864wrm. Use "mcp23017"'],
  ['ks0108-192x64', gpio({ ...DATA, cs1: 8, cs2: 9 }), 'bus.pins lacks cs3.'],
  ['pg320240', gpio(DATA), 'bus.pins lacks wr.'],
  ['ssd1306-128x64', gpio(DATA), 'has no parallel bus here. Use "i2c" or "spi".'],
  ['ssd1306-128x64', { type: 'spi' }, 'bus.pins lacks dc.'],
  ['st7565-128x64', { type: 'i2c' }, 'Use "spi".'],
  ['st7920-128x64', { type: 'spi', pins: { dc: 1 } }, 'bus.pins lacks cs.'],
  ['st7920-128x64', gpio({ ...DATA, rw: 8 }, { busyPolling: true }), 'is for HD44780 and KS0108 modules'],
  ['hd44780-16x2', { type: 'mcp23017' }, 'bus.pins lacks rs, e, d4, d5, d6, d7.'],
])('a wiring that does not fit %s says what does (%#)', (name, bus, message) => {
  expect(() => wire(name, bus)).toThrow(message);
});

test('a bus width that disagrees with the pins is refused, as is an unknown setting', () => {
  expect(() => wire('pc0802', gpio(HIGH), { busWidth: 8 })).toThrow('disagrees with the pins, which make it 4.');
  expect(() => wire('pc0802', gpio(HIGH), { ram: 'A02' })).toThrow('Did you mean "rom"?');
});

test("the worker's refusal arrives as a NematicError, and the transport can be opened and closed again", async () => {
  const { transport } = wire('ssd1306-128x64', { type: 'i2c', device: '/nonexistent/i2c-1' });
  const host = { input: () => {}, lost: () => {} };
  const message = expect.stringContaining(
    process.platform === 'linux' ? 'There is no /nonexistent/i2c-1.' : 'need Linux',
  );
  await transport.close();
  for (let attempt = 0; attempt < 2; attempt++) {
    await expect(transport.open(host)).rejects.toMatchObject({ name: 'NematicError', message });
    await expect(transport.send(new Writes())).rejects.toThrow('The transport is not open.');
    await transport.close();
  }
});
