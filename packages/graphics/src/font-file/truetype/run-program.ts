import type { Machine } from './machine.js';
import { moveInstructions } from './move-instructions.js';
import { shiftInstructions } from './shift-instructions.js';
import { stackInstructions } from './stack-instructions.js';
import { stateInstructions } from './state-instructions.js';

const ELSE = 0x1b;
const JMPR = 0x1c;
const LOOPCALL = 0x2a;
const CALL = 0x2b;
const FDEF = 0x2c;
const ENDF = 0x2d;
const NPUSHB = 0x40;
const NPUSHW = 0x41;
const IF = 0x58;
const EIF = 0x59;
const JROT = 0x78;
const JROF = 0x79;
const IDEF = 0x89;
const PUSHB = 0xb0;
const PUSHW = 0xb8;
const MAX_CALL_DEPTH = 64;

let operations: ((machine: Machine) => void)[] | undefined;

/** Runs TrueType instructions. Throws if they are faulty or do not end. */
export function runProgram(m: Machine, code: Uint8Array, depth = 0): void {
  if (depth > MAX_CALL_DEPTH) throw new Error('The calls nest too deeply.');
  operations ??= operationsByOpcode();
  const { functions } = m.memory;
  const call = (key: number, times: number): void => {
    const body = functions.get(key);
    if (!body) throw new Error(`There is no function or instruction ${key}.`);
    for (let turn = 0; turn < times; turn++) runProgram(m, body, depth + 1);
  };
  m.spend(1);
  for (let at = 0; at < code.length; ) {
    m.spend(1);
    const opcode = code[at];
    const operation = operations[opcode];
    let next = after(code, at);
    if (operation) operation(m);
    else if (next > at + 1) pushData(m, code.subarray(at, next));
    else if (opcode === IF) next = m.pop() ? next : skipBranch(m, code, next, true);
    else if (opcode === ELSE) next = skipBranch(m, code, next, false);
    else if (opcode === JMPR || opcode === JROT || opcode === JROF) {
      const taken = opcode === JMPR || (m.pop() !== 0) === (opcode === JROT);
      const offset = m.pop();
      if (taken) next = at + offset;
    } else if (opcode === CALL) call(m.pop(), 1);
    else if (opcode === LOOPCALL) call(m.pop(), m.pop());
    else if (opcode === FDEF || opcode === IDEF) {
      next = endOfDefinition(m, code, next);
      // Instructions that a font defines share the table of functions, under negative keys.
      functions.set(opcode === FDEF ? m.pop() : ~m.pop(), code.subarray(at + 1, next - 1));
    } else if (opcode !== EIF) call(~opcode, 1);
    at = next;
  }
}

function operationsByOpcode(): ((machine: Machine) => void)[] {
  const table = Array<(machine: Machine) => void>(256);
  const all = { ...stackInstructions(), ...stateInstructions(), ...moveInstructions(), ...shiftInstructions() };
  for (const [first, run, opcodes = 1] of Object.values(all)) {
    for (let flags = 0; flags < opcodes; flags++) table[first + flags] = (machine) => run(machine, flags);
  }
  return table;
}

/** Where the instruction after the one at `at` starts. Only the pushes are longer than a byte. */
function after(code: Uint8Array, at: number): number {
  const opcode = code[at];
  let end = at + 1;
  if (opcode === NPUSHB || opcode === NPUSHW) end += 1 + code[at + 1] * (opcode === NPUSHW ? 2 : 1);
  else if ((opcode & ~7) === PUSHB) end += (opcode & 7) + 1;
  else if ((opcode & ~7) === PUSHW) end += 2 * ((opcode & 7) + 1);
  if (!(at >= 0 && end <= code.length)) throw new Error('The program runs off its end.');
  return end;
}

function pushData(m: Machine, instruction: Uint8Array): void {
  const [opcode] = instruction;
  const words = opcode === NPUSHW || opcode >= PUSHW;
  m.spend(instruction.length);
  for (let at = opcode < PUSHB ? 2 : 1; at < instruction.length; at += words ? 2 : 1) {
    m.push(words ? ((instruction[at] << 24) >> 16) | instruction[at + 1] : instruction[at]);
  }
}

function skipBranch(m: Machine, code: Uint8Array, from: number, stopAtElse: boolean): number {
  let at = from;
  for (let nesting = 1; nesting > 0; at = after(code, at)) {
    m.spend(1);
    if (code[at] === IF) nesting++;
    else if (code[at] === EIF || (code[at] === ELSE && stopAtElse && nesting === 1)) nesting--;
  }
  return at;
}

function endOfDefinition(m: Machine, code: Uint8Array, from: number): number {
  let at = from;
  for (; code[at] !== ENDF; at = after(code, at)) m.spend(1);
  return at + 1;
}
