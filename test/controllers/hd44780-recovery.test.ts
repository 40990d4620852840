import { findModule, HEAL_STEPS, withSettings } from '@nematic/display';
import { checkDriver } from '@nematic/emulator';
import { describe, expect, test } from 'vitest';
import { createHd44780Driver } from '../../packages/drivers/src/hd44780/driver.js';
import { createHd44780Emulator } from '../../packages/emulator/src/hd44780/emulator.js';
import { dataOf, icon, Panel, text } from './hd44780-panel.js';

const HI = [[...text('Hi'), icon(0), icon(1)]];
const BUSES = [
  ['hd44780-16x2', 4],
  ['hd44780-16x2', 8],
  ['hd44780-8x1', 4],
  ['hd44780-8x1', 8],
] as const;

/** The strobes that leave a fresh chip in 8-bit mode, in 4-bit mode, and there with each possible half of a byte. */
const STATES: (readonly [boolean, number])[][] = [[], [[false, 0x20]]];
for (let nibble = 0; nibble < 32; nibble++) STATES.push([...STATES[1], [nibble >= 16, (nibble & 15) << 4]]);

describe('set-up', () => {
  test("follows the datasheet's Initializing by Instruction", () => {
    const eight = new Panel('hd44780-16x2').show([]);
    expect(eight.toString()).toBe('1 c 30, 1 c 30, 1 c 30, 1 c 38, 1 c 08, 1 c 01, 1 c 06, 1 c 0c');
    expect([...eight.packed.keys()].map((at) => eight.busyUs(at))).toEqual([4100, 100, 65, 65, 65, 2200, 65, 65]);
    const four = new Panel('hd44780-16x2', { busWidth: 4 }).show([]);
    expect([...four.packed.keys()].map((at) => four.byte(at) >> 4)).toEqual([
      3, 3, 3, 2, 2, 8, 0, 8, 0, 1, 0, 6, 0, 12,
    ]);
  });

  test.each(BUSES)('works on %s with %i bits from any state that a killed process left', (name, busWidth) => {
    for (const state of STATES) {
      const panel = new Panel(name, { busWidth });
      for (const strobe of state) panel.strike(...strobe);
      panel.show(HI);
      expect(panel.lines[0]).toBe('Hi₀₁');
      expect(panel.violations.filter(({ kind }) => kind === 'busy')).toEqual([]);
    }
  });

  test('loads the glyphs again after a reset', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show(HI);
    panel.driver.reset();
    expect(dataOf(panel.show(HI))).toEqual([...icon(0).rows, ...icon(1).rows, 0x48, 0x69, 0, 1]);
  });

  test('a split 16x1 uses two lines, and a linear one uses one', () => {
    const split = new Panel('hd44780-16x1').show(['0123456789ABCDEF']).toString();
    expect(split).toMatch(/c 38, .*c 01, 1 c 06, 1 d 30, .* 1 d 37, 1 c c0, 1 d 38, .* 1 d 46, 1 c 0c$/);
    const linear = new Panel('hd44780-16x1', { split: false }).show(['0123456789ABCDEF']).toString();
    expect(linear).toMatch(/c 30, 1 c 08, .* 1 d 37, 1 d 38, /);
  });

  test('a clone at half speed drops writes, until the waits are doubled', () => {
    const tight = new Panel('hd44780-16x2', { clockKhz: 135 });
    tight.show(['Hello']);
    expect(tight.violations.map(({ kind }) => kind)).toContain('busy');
    const patient = new Panel('hd44780-16x2', { clockKhz: 135, waitUs: 130, clearUs: 4400 });
    patient.show(['Hello']);
    expect([patient.violations, patient.lines[0]]).toEqual([[], 'Hello']);
  });

  test('the default waits suit the slowest clock that Hitachi allows', () => {
    const panel = new Panel('pc4004', { clockKhz: 190, busWidth: 4 });
    panel.show(HI);
    panel.heal();
    expect(panel.violations).toEqual([]);
  });
});

describe('heal', () => {
  test.each(BUSES)('regains step on %s with %i bits in one call, from any state', (name, busWidth) => {
    for (const state of STATES) {
      const panel = new Panel(name, { busWidth });
      panel.show(HI);
      panel.emulator.powerCycle(0);
      for (const strobe of state) panel.strike(...strobe);
      panel.heal(1);
      expect(panel.lines[0]).toBe('Hi₀₁');
      expect(panel.violations.filter(({ kind }) => kind === 'busy')).toEqual([]);
    }
  });

  test('brings back text and glyphs after a stray pulse and damage to CGRAM', () => {
    const panel = new Panel('hd44780-16x2', { busWidth: 4 });
    panel.show(HI);
    const picture = panel.emulator.picture();
    for (const nibble of [0x40, 0x00]) panel.strike(false, nibble);
    for (let nibble = 0; nibble < 33; nibble++) panel.strike(true, 0xf0);
    expect(panel.emulator.picture().equals(picture)).toBe(false);
    panel.heal(HEAL_STEPS);
    expect(panel.emulator.picture().toArt()).toBe(picture.toArt());
  });

  test('undoes every stray instruction, cells out of view included', () => {
    for (let byte = 1; byte < 0x100; byte += byte < 0x40 ? 1 : 13) {
      const panel = new Panel('hd44780-8x2');
      panel.show([[...text(' a'), icon(0)]]);
      panel.heal(byte % HEAL_STEPS);
      panel.strike(false, byte);
      panel.strike(true, 0x58);
      panel.heal(HEAL_STEPS + 1);
      panel.show([[...text('a'), icon(0)]]);
      expect([panel.lines, panel.dots(1)]).toEqual([['a₀', ''], icon(0).rows]);
    }
  });

  test.each([...BUSES, ['pc4004', 4] as const])('never changes a dot of a healthy %s on %i bits', (name, busWidth) => {
    const panel = new Panel(name, { busWidth });
    panel.show([...HI, 'Second row']);
    const picture = panel.emulator.picture();
    panel.heal(HEAL_STEPS, () => expect(panel.emulator.picture().equals(picture)).toBe(true));
    expect(panel.violations).toEqual([]);
  });

  test.each([
    [3, true],
    [12, false],
  ])('moves text that was shifted by %i home, and then leaves it alone', (steps, disturbs) => {
    const panel = new Panel('hd44780-8x2');
    for (let at = 0; at <= steps; at++) panel.show(['abcdefghijklmnopqrstuvwxyz'.slice(at, at + 8)]);
    const [line] = panel.lines;
    const rounds = [new Set<string>(), new Set<string>()];
    for (const seen of rounds) panel.heal(HEAL_STEPS, () => seen.add(panel.lines[0]));
    expect([rounds[0].size > 1, [...rounds[1]]]).toEqual([disturbs, [line]]);
  });

  test('puts the cursor back in its place each time', () => {
    const panel = new Panel('hd44780-8x2');
    panel.show(HI, { cursor: { column: 1, row: 1, blink: false } });
    for (let call = 0; call < HEAL_STEPS; call++) {
      panel.heal(1);
      expect(panel.dots(1, 1)).toEqual([0, 0, 0, 0, 0, 0, 0, 0x1f]);
    }
  });
});

describe('cursor and sleep', () => {
  test('the cursor of a 40x4 is on one chip at a time, and off the glass it is hidden', () => {
    const panel = new Panel('pc4004');
    panel.show([], { cursor: { column: 3, row: 1, blink: false } });
    expect(panel.dots(3, 1)).toEqual([0, 0, 0, 0, 0, 0, 0, 0x1f]);
    expect(panel.show([], { cursor: { column: 5, row: 2, blink: true } }).toString()).toBe('2 c 85, 1 c 0c, 2 c 0f');
    expect(panel.show([], { cursor: { column: 40, row: 2, blink: true } }).toString()).toBe('2 c 0c');
  });

  test('sleep switches the display off, and waking writes before it switches on', () => {
    const panel = new Panel('hd44780-16x2');
    panel.show(['a']);
    expect(panel.show(['ab'], { sleep: true }).toString()).toBe('1 c 08');
    expect(panel.show(['ac']).toString()).toBe('1 d 63, 1 c 0c');
  });
});

test.each(['hd44780-1x1', 'hd44780-13x1', 'hd44780-20x1', 'hd44780-12x4', 'hd44780-27x4'])(
  'the unusual size %s keeps the contract of a driver',
  (name) => {
    const module = withSettings(findModule(name), { busWidth: 4, ...(name.endsWith('20x1') && { split: true }) });
    const plugin = { module, createDriver: createHd44780Driver, createEmulator: createHd44780Emulator };
    expect(() => checkDriver(plugin, { runs: 2 })).not.toThrow();
  },
);

test('a picture of another size, or a setting out of range, is refused in one line', () => {
  const frame = new Panel('pc0802').frame([]);
  expect(() => new Panel('pc4004').driver.update(frame)).toThrow(
    'The picture is 40x16 dots. Make it 200x32 for pc4004.',
  );
  expect(() => new Panel('pc4004', { busWidth: 6 })).toThrow('"busWidth" of pc4004 is 6. Make it one of 4, 8.');
});
