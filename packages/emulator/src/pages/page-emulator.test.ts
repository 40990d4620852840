import { findModule, withSettings } from '@nematic/display';
import { describe, expect, test } from 'vitest';
import { createEmulator } from '../controllers.js';

/** What each default module needs after reset to show RAM upright. */
const SET_UP = {
  'ssd1306-128x64': '8d 14 a1 c8 af',
  'ssd1306-128x32': '8d 14 a1 c8 a8 1f da 02 af',
  'sh1106-128x64': 'a1 c8 af',
  'st7565-128x64': 'a1 27 2f af',
};

/** A cleared panel that is on, with the counter at its top left dot. */
function panel(name, settings = {}) {
  const module = withSettings(findModule(name), settings);
  const violations = [];
  const instructions = [];
  const emulator = createEmulator(module, {
    onViolation: ({ kind }) => violations.push(kind),
    onInstruction: (text) => instructions.push(text),
  });
  const send = (isData) => (bytes, timeNs) => {
    for (const byte of bytes.split(' ')) emulator.write(1, isData, Number.parseInt(byte, 16), timeNs);
  };
  const [command, data] = [send(false), send(true)];
  command(SET_UP[name]);
  for (let page = 0; page < 8; page++) {
    command(`b${page} 10 00`);
    data(Array(132).fill('00').join(' '));
  }
  command(`b0 10 0${module.settings.columnOffset}`);
  instructions.length = 0;
  const dots = (timeNs) =>
    emulator
      .picture(timeNs)
      .toArt()
      .split('\n')
      .flatMap((row, y) => [...row.matchAll(/#/g)].map(({ index }) => `${index},${y}`));
  return { emulator, command, data, dots, violations, instructions, module };
}

describe.each(Object.keys(SET_UP))('%s', (name) => {
  test('a byte is a strip with bit 0 on top, and setting the page keeps the column', () => {
    const { command, data, dots, violations } = panel(name);
    data('01');
    command('b2');
    data('80');
    expect(dots()).toEqual(['0,0', '1,23']);
    expect(violations).toEqual([]);
  });

  test('the start line moves the picture up through 64 lines of RAM', () => {
    const { command, data, dots } = panel(name);
    data('01');
    command('7e');
    expect(dots()).toEqual(['0,2']);
  });

  test('inverse, entire display on and display off leave RAM alone', () => {
    const { command, data, dots, module } = panel(name);
    data('01');
    const counts = ['a7', 'a5', 'ae', 'af a4 a6'].map((bytes) => {
      command(bytes);
      return dots().length;
    });
    expect(counts).toEqual([128 * module.height - 1, 128 * module.height, 0, 1]);
  });

  test('the scan direction flips at once, and segment re-map only what is written later', () => {
    const { command, data, dots, module } = panel(name);
    data('01');
    command(
      `${module.settings.mirrorY ? 'c0' : 'c8'} a0 10 0${name.includes('st7565') ? 4 : module.settings.columnOffset}`,
    );
    data('01');
    expect(dots()).toEqual([`0,${module.height - 1}`, `127,${module.height - 1}`]);
  });

  test('a parameter is the next command byte, even after data', () => {
    const { emulator, command, data, violations, instructions } = panel(name);
    command('81');
    data('00');
    command('ff');
    expect(emulator.contrast).toBe(1);
    expect(violations).toEqual(['parameter']);
    expect(instructions.at(-1)).toMatch(/^Set contrast (255|63)$/);
  });

  test('the first read is a dummy', () => {
    const { emulator, command, data } = panel(name);
    command('10 05');
    data('12 34');
    command('10 05');
    expect([1, 2, 3].map(() => emulator.read(1, true)).slice(1)).toEqual([0x12, 0x34]);
  });

  test('reset keeps RAM and drops a half-sent instruction, and a power cycle loses RAM', () => {
    const { emulator, command, data, dots } = panel(name);
    data('01');
    command('81');
    emulator.reset();
    expect(dots()).toEqual([]);
    command(SET_UP[name]);
    expect(dots()).toEqual(['0,0']);
    emulator.powerCycle();
    command(SET_UP[name]);
    expect(dots().length).toBeGreaterThan(1500);
  });

  test('reports an undefined instruction and a column without RAM', () => {
    const { command, data, violations } = panel(name);
    command('90 19');
    data('ff');
    expect(violations).toEqual(['undefined-instruction', 'address']);
  });
});

describe('SSD1306', () => {
  const name = 'ssd1306-128x64';

  test.each([
    ['horizontal', '00', ['5,8', '6,8', '5,16']],
    ['vertical', '01', ['5,8', '6,8', '5,16']],
  ])('%s addressing fills a window and wraps to its start', (_, mode, firstThree) => {
    const { command, data, dots } = panel(name);
    command(`20 ${mode} 21 05 06 22 01 02`);
    data('01 01 01');
    expect(dots()).toEqual(firstThree);
    data('00 00 02 00');
    expect(dots()).toEqual([mode === '00' ? '6,9' : '5,17']);
  });

  test('page addressing wraps on the same page', () => {
    const { command, data, dots } = panel(name);
    command('17 0f');
    data('01 02');
    expect(dots()).toEqual(['127,0', '0,1']);
  });

  test('the display offset moves rows, and the multiplex ratio hides them (table 10-1)', () => {
    const { command, data, dots } = panel(name, { mirrorY: false });
    command('c0 b1');
    data('01');
    command('b7');
    data('01');
    command('d3 08');
    expect(dots()).toEqual(['0,0', '1,48']);
    command('a8 37');
    expect(dots()).toEqual(['0,0']);
  });

  test('the wrong COM pin layout interlaces the rows', () => {
    const { command, data, dots } = panel(name, { mirrorY: false });
    data('03');
    command('c0 da 02');
    expect(dots()).toEqual(['0,0', '0,2']);
  });

  test('zoom shows each row twice', () => {
    const { command, data, dots } = panel(name);
    data('02');
    command('d6 01');
    expect(dots()).toEqual(['0,2', '0,3']);
  });

  test('is dark without the charge pump, unless the module has its own supply', () => {
    for (const chargePump of [true, false]) {
      const { command, data, dots } = panel(name, { chargePump });
      data('01');
      command('8d 10');
      expect(dots()).toEqual(chargePump ? [] : ['0,0']);
    }
  });

  test('continuous scrolling moves with time, forbids data and leaves RAM shifted', () => {
    const { emulator, command, data, dots, violations } = panel(name);
    data('80');
    command('2a 00 00 07 00 01 2f', 0);
    expect(emulator.animated).toBe(true);
    expect(dots(60e6)).toEqual(['3,4']);
    data('00', 60e6);
    command('2e', 60e6);
    expect(dots(1e9)).toEqual(['3,7']);
    expect(violations).toEqual(['scrolling']);
  });

  test('refuses the parameters that table 9-1 calls invalid', () => {
    const { command, violations } = panel(name);
    command('20 03 a8 0e d9 f0 26 00 03 00 02 00 ff');
    expect(violations).toEqual(Array(4).fill('parameter'));
  });

  test('status bit 6 is set while the display is off', () => {
    const { emulator, command } = panel(name);
    expect(emulator.read(1, false)).toBe(0);
    command('ae');
    expect(emulator.read(1, false)).toBe(0x40);
  });
});

describe.each(['sh1106-128x64', 'st7565-128x64'])('%s', (name) => {
  test('the column stops at 131', () => {
    const { emulator, command, data } = panel(name);
    command('18 02');
    data('11 22 33');
    command('18 02');
    expect([1, 2, 3].map(() => emulator.read(1, true)).slice(1)).toEqual([0x11, 0x33]);
  });

  test('in read-modify-write only writes move the column, and End returns it', () => {
    const { emulator, command, data, dots } = panel(name);
    command('e0');
    emulator.read(1, true);
    data('01 01');
    command('ee');
    data('02');
    expect(dots()).toEqual(['1,0', '0,1']);
  });
});

test('the SH1106 lacks the SSD1306 commands that u8g2 sends it, and reads their parameters as addresses', () => {
  const { command, violations, instructions } = panel('sh1106-128x64');
  command('8d 14 20 00 2e');
  expect(violations).toEqual(Array(3).fill('undefined-instruction'));
  expect(instructions).toEqual(['Set higher column address 4', 'Set lower column address 0']);
});

test('the SH1106 reports its converter being switched while the display is on', () => {
  const { command, violations } = panel('sh1106-128x64');
  command('ad 8b ad 8a');
  expect(violations).toEqual(['power']);
});

describe('ST7565', () => {
  test.each(['a3', '23'])('is blank after %s, a drive that does not suit the glass, and says so once', (byte) => {
    const { command, data, dots, violations } = panel('st7565-128x64');
    command(byte);
    data('01 01');
    expect(dots()).toEqual([]);
    expect(violations).toEqual(['power']);
  });

  test('page 8 keeps one bit a column, off the glass', () => {
    const { emulator, command, data, dots } = panel('st7565-128x64');
    command('b8');
    data('ff');
    command('10 00');
    emulator.read(1, true);
    expect([emulator.read(1, true), dots()]).toEqual([1, []]);
  });

  test('the Reset instruction zeroes the start line, and keeps the display on and ADC reversed', () => {
    const { emulator, command, data, dots } = panel('st7565-128x64');
    data('01');
    command('45 e2 27');
    expect([dots(), emulator.read(1, false)]).toEqual([['0,0'], 0]);
    emulator.reset();
    expect(emulator.read(1, false)).toBe(0x60);
  });
});
