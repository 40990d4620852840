import type { Instruction, InstructionSet, Machine } from './machine.js';
import { DOT, roundHalfAway } from './rounding.js';

/** The version that tells a font to hint for a screen with no greys and no subpixels. */
const RASTERISER_VERSION = 35;

/** The instructions that work on the stack, the storage area and the control values. */
export function stackInstructions(): InstructionSet {
  return {
    DUP: [0x20, (m) => m.push(m.stack[depth(m, 1)])],
    POP: [0x21, (m) => m.pop()],
    CLEAR: [0x22, (m) => m.stack.splice(0)],
    SWAP: [0x23, (m) => raise(m, 2)],
    DEPTH: [0x24, (m) => m.push(m.stack.length)],
    CINDEX: [0x25, (m) => m.push(m.stack[depth(m, m.pop())])],
    MINDEX: [0x26, (m) => raise(m, m.pop())],
    ROLL: [0x8a, (m) => raise(m, 3)],

    WS: [0x42, (m) => write(m, m.memory.storage, 1)],
    RS: [0x43, unary((at, m) => m.memory.storage[at] ?? 0)],
    WCVTP: [0x44, (m) => write(m, m.memory.controlValues, 1)],
    WCVTF: [0x70, (m) => write(m, m.memory.controlValues, m.memory.scale)],
    RCVT: [0x45, unary((at, m) => m.memory.controlValues[at] ?? 0)],
    MPPEM: [0x4b, (m) => m.push(m.memory.size)],
    MPS: [0x4c, (m) => m.push(m.memory.size)],
    GETINFO: [0x88, unary((selector) => (selector & 1 ? RASTERISER_VERSION : 0))],

    LT: [0x50, binary((a, b) => a < b)],
    LTEQ: [0x51, binary((a, b) => a <= b)],
    GT: [0x52, binary((a, b) => a > b)],
    GTEQ: [0x53, binary((a, b) => a >= b)],
    EQ: [0x54, binary((a, b) => a === b)],
    NEQ: [0x55, binary((a, b) => a !== b)],
    ODD: [0x56, unary((a, m) => (m.round(a) & (2 * DOT - 1)) === DOT)],
    EVEN: [0x57, unary((a, m) => (m.round(a) & (2 * DOT - 1)) === 0)],
    AND: [0x5a, binary((a, b) => a !== 0 && b !== 0)],
    OR: [0x5b, binary((a, b) => a !== 0 || b !== 0)],
    NOT: [0x5c, unary((a) => a === 0)],

    ADD: [0x60, binary((a, b) => a + b)],
    SUB: [0x61, binary((a, b) => a - b)],
    DIV: [0x62, binary((a, b) => Math.trunc((a * DOT) / b))],
    MUL: [0x63, binary((a, b) => roundHalfAway((a * b) / DOT))],
    ABS: [0x64, unary((a) => Math.abs(a))],
    NEG: [0x65, unary((a) => -a)],
    FLOOR: [0x66, unary((a) => Math.floor(a / DOT) * DOT)],
    CEILING: [0x67, unary((a) => Math.ceil(a / DOT) * DOT)],
    ROUND: [0x68, unary((a, m) => m.round(a)), 4],
    NROUND: [0x6c, unary((a) => a), 4],
    MAX: [0x8b, binary(Math.max)],
    MIN: [0x8c, binary(Math.min)],
  };
}

function unary(operate: (a: number, machine: Machine) => number | boolean): Instruction {
  return (m) => m.push(operate(m.pop(), m));
}

function binary(operate: (a: number, b: number) => number | boolean): Instruction {
  return (m) => {
    const b = m.pop();
    m.push(operate(m.pop(), b));
  };
}

/** Where the nth value from the top lies. */
function depth({ stack }: Machine, nth: number): number {
  if (nth < 1 || nth > stack.length) throw new Error('The stack is too shallow.');
  return stack.length - nth;
}

function raise(m: Machine, nth: number): void {
  m.push(m.stack.splice(depth(m, nth), 1)[0]);
  m.spend(nth >> 4);
}

function write(m: Machine, table: Int32Array, scale: number): void {
  const value = roundHalfAway(m.pop() * scale);
  table[m.pop()] = value;
}
