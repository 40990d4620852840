import { expect, test } from 'vitest';
import { createPoint, DEFAULT_SETTINGS, Machine } from './machine.js';
import { runProgram } from './run-program.js';

// Opcodes from the TrueType instruction set.
const [ELSE, JMPR, DUP, LOOPCALL, CALL, FDEF, ENDF, IF, EIF, ADD, DIV] = [
  0x1b, 0x1c, 0x20, 0x2a, 0x2b, 0x2c, 0x2d, 0x58, 0x59, 0x60, 0x62,
];
const [MDAP_ROUND, IUP_X, MIRP_ROUND, DELTAP1, ROUND, RTHG, SROUND, JROT] = [
  0x2f, 0x31, 0xe4, 0x5d, 0x68, 0x19, 0x76, 0x78,
];
const push = (...words) => [0x41, words.length, ...words.flatMap((word) => [word >> 8, word])];

function run(code, xs = [], controlValues = []) {
  const memory = {
    size: 12,
    scale: 1,
    functions: new Map(),
    controlValues: Int32Array.from(controlValues),
    storage: new Int32Array(),
    twilight: [],
    settings: { ...DEFAULT_SETTINGS },
  };
  const machine = new Machine(
    memory,
    xs.map((x) => createPoint(x, 0)),
    [xs.length - 1],
  );
  runProgram(machine, Uint8Array.from(code.flat()));
  return { stack: machine.stack, xs: machine.glyph.map(({ x }) => x) };
}

test('branches pass over data that looks like an instruction', () => {
  expect(run([push(0), IF, push(EIF, ELSE), ELSE, push(7), EIF]).stack).toEqual([7]);
  expect(run([push(1), IF, push(7), ELSE, push(EIF), EIF]).stack).toEqual([7]);
  expect(run([push(7, 2, 1), JROT, DUP]).stack).toEqual([7]);
});

test('a function runs as often as it is called', () => {
  expect(run([push(3), FDEF, push(ENDF), ADD, ENDF, push(0, 2, 3), LOOPCALL]).stack).toEqual([2 * ENDF]);
});

test('distances are in 64ths and round by the round state, keeping their sign', () => {
  expect(run([push(192, 128), DIV]).stack).toEqual([96]);
  expect(run([push(-96), ROUND, push(70), RTHG, ROUND, push(70, 0x58), SROUND, ROUND]).stack).toEqual([-128, 96, 80]);
});

test('a stem takes its control value, in either direction, unless that is too far from the design', () => {
  const code = [push(1, 0, 0), MDAP_ROUND, MIRP_ROUND];
  expect(run(code, [70, 170], [80]).xs).toEqual([64, 128]);
  expect(run(code, [170, 70], [80]).xs).toEqual([192, 128]);
  expect(run(code, [70, 270], [80]).xs).toEqual([64, 256]);
});

test('untouched points follow the touched ones', () => {
  expect(run([push(0, 2), MDAP_ROUND, MDAP_ROUND, IUP_X], [10, 60, 110, 120]).xs).toEqual([0, 64, 128, 138]);
});

test('an exception moves a point at its own size only', () => {
  expect(run([push(0x3f, 0, 0x4f, 1, 2), DELTAP1], [0, 0]).xs).toEqual([64, 0]);
});

test.each([
  ['an endless loop', [push(-4), JMPR], 'do not end'],
  ['endless calls', [push(0), FDEF, push(0), CALL, ENDF, push(0), CALL], 'nest too deeply'],
  ['a branch with no end', [push(0), IF], 'runs off its end'],
  ['a function with no end', [push(0), FDEF], 'runs off its end'],
  ['a jump out of the program', [push(-99), JMPR], 'runs off its end'],
  ['a point that does not exist', [push(9), MDAP_ROUND], 'no point 9'],
])('%s is stopped', (_, code, message) => {
  expect(() => run(code)).toThrow(message);
});
