// The instruction table of the Samsung KS0108B datasheet (1997). The HD61202 and NT7108 have the same one.

export type Register = 'on' | 'y' | 'page' | 'startLine';

/** Each instruction loads its low bits into one register. */
interface Instruction {
  readonly opcode: number;
  readonly operandBits: number;
  readonly register: Register;
  describe(operand: number): string;
}

const INSTRUCTIONS: readonly Instruction[] = [
  { opcode: 0b0011_1110, operandBits: 0b1, register: 'on', describe: (on) => (on ? 'Display on' : 'Display off') },
  { opcode: 0b0100_0000, operandBits: 0b11_1111, register: 'y', describe: (y) => `Set Y address ${y}` },
  { opcode: 0b1011_1000, operandBits: 0b111, register: 'page', describe: (page) => `Set page ${page}` },
  { opcode: 0b1100_0000, operandBits: 0b11_1111, register: 'startLine', describe: (z) => `Display start line ${z}` },
];

export function decode(byte: number): Instruction | undefined {
  return INSTRUCTIONS.find(({ opcode, operandBits }) => (byte & ~operandBits) === opcode);
}

export const STATUS_BUSY = 0b1000_0000;
export const STATUS_OFF = 0b0010_0000;
export const STATUS_RESET = 0b0001_0000;
