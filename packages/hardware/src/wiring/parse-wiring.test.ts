import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NematicError } from '@nematic/display';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { parseWiring } from './parse-wiring.js';
import { PRESETS } from './presets.js';
import { readWiring } from './read-wiring.js';

const parse = (text) => parseWiring(text, 'w.json');
const withBus = (bus, rest = '') => `{ "version": 1,\n  "bus": ${bus}${rest} }`;
const withInput = (input) => `{ "version": 1, "preset": "ywrobot",\n  "inputs": [${input}] }`;

test('comments and trailing commas are allowed', () => {
  const text = '// Oven\n{ "version": 1, /* OLED */ "bus": { "type": "i2c", "address": "0x3d", }, }';
  expect(parse(text)).toEqual({ version: 1, bus: { type: 'i2c', address: '0x3d' } });
});

test("any letter case, a datasheet's pin names and quoted numbers read like the plain form", () => {
  const pins = '"D/I": "GPIO25", "R/W": "7", "EN": 24, "DB4": 1, "/RES": 2, "CSA": 3, "LED": "BCM 4"';
  expect(parse(`{ "Version": "1", "BUS": { "Type": "GPIO", "busy_polling": "TRUE", "Pins": { ${pins} } } }`)).toEqual({
    version: 1,
    bus: { type: 'gpio', busyPolling: true, pins: { rs: 25, rw: 7, e: 24, d4: 1, reset: 2, cs1: 3, backlight: 4 } },
  });
});

test("a wiring's own keys go over its preset's", () => {
  const { bus } = parse(
    '{ "version": 1, "preset": "MJKDZ", "bus": { "address": "0x21", "pins": { "e": 5, "rw": 4 } } }',
  );
  expect(bus).toEqual({
    type: 'pcf8574',
    address: '0x21',
    backlightActiveLow: true,
    pins: { d4: 0, d5: 1, d6: 2, d7: 3, rw: 4, e: 5, rs: 6, backlight: 7 },
  });
});

test.each(Object.keys(PRESETS))('the preset %s is a whole wiring, which reads back as itself', (preset) => {
  const wiring = parse(JSON.stringify({ version: 1, preset }));
  expect(wiring).toMatchObject(PRESETS[preset]);
  expect(parse(JSON.stringify(wiring))).toEqual(wiring);
});

test('the same number on an expander, on the header and on another chip is three pins', () => {
  const inputs = '{ "type": "buttons", "pins": { "up": 4 } }, { "type": "buttons", "chip": "x", "pins": { "up": 4 } }';
  expect(parse(withInput(inputs)).inputs).toHaveLength(2);
});

test.each([
  ['', '1:1: The file is empty.'],
  ['[]', '1:1: The wiring is a list. Make it an object'],
  ['{ "preset": "ywrobot" }', '1:1: version is missing. Make it 1.'],
  ['{ "version": 2, "wires": [] }', '1:3: version is 2, and this Nematic reads version 1. Update Nematic.'],
  ['{ "version": 1 }', '1:1: bus is missing. Add it, or name a "preset".'],
  ['{ "version": 1\n  "bus": {} }', '2:3: Comma expected.'],
  ['{ "version": 1, "version": 1 }', '1:17: "version" is given twice.'],
  ['{ version: 1 }', '1:3: "version" is not JSON. Put names and text in double quotes.'],
  ['{ “version”: 1 }', '1:3: JSON takes only straight double quotes.'],
  ['# Oven\n{}', '1:1: Comments start with //'],
  ['['.repeat(100_000), '1:17: Brackets nest over 16 deep.'],
  ['{ "version": 1, "preset": "constructor" }', '1:17: preset is "constructor". Make it one of ywrobot, '],
  ['{ "version": 1, "__proto__": {} }', '1:17: __proto__ is unknown.'],
  [withBus('{ "type": "usb" }'), '2:12: bus.type is "usb". Make it one of gpio, pcf8574, mcp23008, mcp23017, i2c, spi'],
  [
    withBus('{ "type": "spi" }', ', "preset": "mjkdz"'),
    '2:12: bus.type is "spi", but the preset "mjkdz" is for "pcf8574"',
  ],
  [withBus('{ "type": "gpio" }'), '2:3: bus.pins is missing.'],
  [withBus('{ "type": "i2c", "adress": 60 }'), '2:27: bus.adress is unknown. Did you mean "address"?'],
  [withBus('{ "type": "i2c", "address": 0x3C }'), '2:39: JSON has no hex numbers. Put it in quotes: "0x3C".'],
  [withBus('{ "type": "i2c", "address": "3c" }'), '2:27: bus.address is "3c". Write it in hex and in quotes'],
  [
    withBus('{ "type": "i2c", "address": "0x78" }'),
    '2:27: bus.address is "0x78", but must be 0x08 to 0x77. Did you mean "0x3c"?',
  ],
  [
    withBus('{ "type": "pcf8574", "address": 27 }'),
    '2:31: bus.address is 27, but must be 0x20 to 0x27 or 0x38 to 0x3f. Did you mean "0x27"?',
  ],
  [withBus('{ "type": "pcf8574", "pins": { "e": 8 } }'), '2:41: bus.pins.e is 8. Make it a port bit from 0 to 7.'],
  [
    withBus('{ "type": "mcp23017", "pins": { "e": "C1" } }'),
    '2:42: bus.pins.e is "C1". Make it a pin from "A0" to "B7".',
  ],
  [withBus('{ "type": "gpio", "pins": { "e": 1.5 } }'), '2:38: bus.pins.e is 1.5. Make it a GPIO line number'],
  [withBus('{ "type": "gpio", "pins": { "e": 1, "EN": 2 } }'), '2:46: bus.pins.EN gives "e" a second time.'],
  [withBus('{ "type": "gpio", "pins": { "rs": 5, "e": 5 } }'), '2:47: bus.pins.e uses pin 5, as bus.pins.rs does.'],
  [
    withBus('{ "type": "mcp23017", "pins": { "e": 9 }, "keys": { "up": "B1" } }'),
    '2:62: bus.keys.up uses pin 9, as bus.pins.e does.',
  ],
  [
    withBus('{ "type": "spi", "pins": { "dc": 5 } }', ',\n"inputs": [{ "type": "buttons", "pins": { "up": 5 } }]'),
    '3:43: inputs[0].pins.up uses pin 5, as bus.pins.dc does.',
  ],
  [withInput('{ "type": "encoder", "pins": { "a": 5 } }'), '2:35: inputs[0].pins.b is missing.'],
  [withInput('{ "type": "buttons", "pins": {} }'), '2:35: inputs[0].pins is empty.'],
  [
    withInput('{ "keys": [["1"]], "type": "keypad", "rows": [1, 2], "columns": [3] }'),
    '2:16: inputs[0].keys does not match the pins. Make it 2 lists of 1 keys',
  ],
  [
    withInput('{ "keys": [["enter"]], "type": "keypad", "rows": [1], "columns": [3] }'),
    '2:26: inputs[0].keys[0][0] is "enter". Make it one character, or one of up, ',
  ],
  [
    withInput('{ "keys": { "F1": "up" }, "type": "evdev", "device": "x" }'),
    '2:26: inputs[0].keys.F1 is "F1". Name keys by code',
  ],
])('fault %# is refused with its place and a remedy', (text, message) => {
  expect(() => parse(text)).toThrow(`w.json:${message}`);
});

test('a damaged file is read or refused in one printable line', () => {
  const good = withBus(
    '{ "type": "gpio", "pins": { "rs": 5, "backlight": [6] } }',
    ', "inputs": [{ "type": "evdev", "device": "x" }]',
  );
  const values = [...good.matchAll(/"\w+"|\d+|\[6\]/g)];
  const damage = fc.tuple(
    fc.constantFrom(...values),
    fc.oneof(fc.json({ maxDepth: 2 }), fc.string({ unit: 'binary-ascii' })),
  );
  const property = fc.property(damage, ([{ 0: old, index }, text]) => {
    try {
      expect(parse(good.slice(0, index) + text + good.slice(index + old.length)).version).toBe(1);
    } catch (error) {
      expect(error).toBeInstanceOf(NematicError);
      expect(error.message).toMatch(/^w\.json:\d+:\d+: \P{Cc}+$/u);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

describe('files', () => {
  const folder = mkdtempSync(join(tmpdir(), 'nematic-wiring-'));
  const text = '{\r\n"version": 1,\r\n"bus": { "type": "i2c" } }\r\n';
  const read = (bytes) => {
    writeFileSync(join(folder, 'w.json'), bytes);
    return readWiring(join(folder, 'w.json'));
  };
  afterAll(() => rmSync(folder, { recursive: true }));

  test.each(['utf8', 'utf16le'])('%s with a byte-order mark and CRLF reads like a clean file', async (encoding) => {
    expect(await read(Buffer.from(`\uFEFF${text}`, encoding))).toEqual({ version: 1, bus: { type: 'i2c' } });
  });

  test('a missing file, a folder and a huge file are each named as such', async () => {
    await expect(readWiring(join(folder, 'none.json'))).rejects.toThrow('none.json: there is no such file.');
    await expect(readWiring(folder)).rejects.toThrow('it is a folder.');
    await expect(read(' '.repeat(300_000))).rejects.toThrow('is over 256 KiB');
  });
});
