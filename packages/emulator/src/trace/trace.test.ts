import { BusClock, findModule, Writes, withSettings } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { expect, test } from 'vitest';
import { parseTrace } from './parse-trace.js';
import { replayTrace } from './replay-trace.js';
import { TraceWriter } from './trace-writer.js';

const HEADER = 'lcd-trace 1 ks0108-128x64\n';
const CLEAN = `${HEADER}# A comment.\n1000 3 c 3f\n- 2 d a5\nframe\nframe\n2000 1 d 00\n`;

test('a trace gives its module, strobes and frame marks', () => {
  expect(parseTrace(CLEAN, 'a.trace')).toEqual({
    module: 'ks0108-128x64',
    settings: {},
    strobes: [
      { timeNs: 1000, chips: 3, isData: false, byte: 0x3f },
      { timeNs: undefined, chips: 2, isData: true, byte: 0xa5 },
      { timeNs: 2000, chips: 1, isData: true, byte: 0 },
    ],
    frames: [2, 2],
  });
});

test.each([
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['upper case', CLEAN.toUpperCase().replace('KS0108-128X64', 'ks0108-128x64')],
  ['blank lines and tabs', `\n${CLEAN.replaceAll('\n', ' \n\n').replaceAll(' ', '\t ')}`],
  ['no last line end', CLEAN.trimEnd()],
  ['a comment in prose about settings', `${CLEAN}# Settings: the defaults.`],
])('a trace with %s reads like a clean one', (_, text) => {
  expect(parseTrace(text, 'a.trace')).toEqual(parseTrace(CLEAN, 'a.trace'));
});

test.each([
  ['', 'a.trace:1: The trace is empty.'],
  ['P4\u001b[2J\n', 'a.trace:1: A trace starts with "lcd-trace 1 <module>", not "P4?[2J".'],
  ['lcd-trace 1\n', 'a.trace:1: A trace starts with'],
  ['lcd-trace 2 pc0802 more\n', 'a.trace:1: This trace has version 2, and only 1 can be read. Update Nematic.'],
  [`${HEADER}\r\n- 1 c`, 'a.trace:3: Expected "<time> <chips> <c|d> <hh>" or "frame", not "- 1 c".'],
  [`${HEADER}1.5 1 c 00`, 'a.trace:2: The time is "1.5".'],
  [`${HEADER}- 16 c 00`, 'a.trace:2: The chips are "16".'],
  [`${HEADER}- 1 x 00`, 'a.trace:2: The kind is "x".'],
  [`${HEADER}- 1 c 3`, 'a.trace:2: The byte is "3".'],
  [`${HEADER}9 1 c 00\n- 1 c 00\n8 1 c 00`, 'a.trace:4: The time goes back from 9 to 8.'],
  [`${HEADER}# settings: {rom}`, 'a.trace:2: The settings are not JSON.'],
  [`${HEADER}# settings: {"rom": null}`, 'a.trace:2: The setting "rom" is not a string'],
])('a broken trace is refused with its line: %j', (text, message) => {
  expect(() => parseTrace(text, 'a.trace')).toThrow(message);
});

test('a trace beyond the limit of frames is refused', () => {
  expect(() => parseTrace(HEADER + 'frame\n'.repeat(50_001), 'a.trace')).toThrow(':50002: More than 50000 frames.');
});

test('a written trace has times, and only the settings that differ from the catalogue', () => {
  const module = withSettings(findModule('hd44780-16x2'), { rom: 'A02' });
  const writes = new Writes();
  writes.command(1, 0x01, 2000);
  writes.data(1, 0xe4, 50);
  const writer = new TraceWriter(module);
  const clock = new BusClock(module, 1000);
  clock.restUntil(100_000_000);
  clock.play(writes, writer);
  writer.frame();
  expect(String(writer)).toBe(
    'lcd-trace 1 hd44780-16x2\n# settings: {"rom":"A02"}\n100001000 1 c 01\n102001000 1 d e4\nframe\n',
  );
  expect(parseTrace(String(writer), 'a.trace').settings).toEqual({ rom: 'A02' });
});

test('a module outside the catalogue has all its settings recorded', () => {
  const writer = new TraceWriter({ ...findModule('pc0802'), name: 'my panel', settings: { bias: 4 } });
  expect(parseTrace(String(writer), 'a.trace')).toMatchObject({ module: 'my-panel', settings: { bias: 4 } });
});

test('replay takes a picture at each mark, at no particular time, and runs the strobes after the last', () => {
  const seen = [];
  const emulator = {
    write: (_chips, _isData, byte) => seen.push(byte),
    picture: (timeNs) => new Bitmap(seen.push(timeNs), 1),
    powerCycle() {},
  };
  expect(replayTrace(parseTrace(CLEAN, 'a.trace'), emulator).map(({ width }) => width)).toEqual([3, 4]);
  expect(seen).toEqual([0x3f, 0xa5, undefined, undefined, 0]);
});
