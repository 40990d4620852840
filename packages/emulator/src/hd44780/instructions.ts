import type { Core } from './core.js';

/** Hitachi's 37 us and 1.52 ms at 270 kHz, in periods of the chip's clock. */
export const USUAL_CLOCKS = 10;
const SLOW_CLOCKS = 410;

export interface Instruction {
  readonly clocks: number;
  run(core: Core, byte: number): void;
  /** The instruction in the datasheet's words. */
  describe(byte: number): string;
}

export function hex(byte: number): string {
  return byte.toString(16).toUpperCase().padStart(2, '0');
}

const bit = (byte: number, index: number): boolean => (byte & (1 << index)) !== 0;
const onOff = (byte: number, index: number): string => (bit(byte, index) ? 'on' : 'off');

/** An instruction is named by its highest bit that is set, which is its index here. */
const INSTRUCTIONS: readonly Instruction[] = [
  { clocks: SLOW_CLOCKS, run: (core) => core.clear(), describe: () => 'Clear display' },
  { clocks: SLOW_CLOCKS, run: (core) => core.home(), describe: () => 'Return home' },
  {
    clocks: USUAL_CLOCKS,
    run(core, byte) {
      core.increment = bit(byte, 1);
      core.shiftOnWrite = bit(byte, 0);
    },
    describe: (byte) => `Entry mode set: ${bit(byte, 1) ? 'increment' : 'decrement'}, shift ${onOff(byte, 0)}`,
  },
  {
    clocks: USUAL_CLOCKS,
    run(core, byte) {
      core.displayOn = bit(byte, 2);
      core.cursorOn = bit(byte, 1);
      core.blinkOn = bit(byte, 0);
    },
    describe: (byte) => `Display ${onOff(byte, 2)}, cursor ${onOff(byte, 1)}, blink ${onOff(byte, 0)}`,
  },
  {
    clocks: USUAL_CLOCKS,
    run(core, byte) {
      if (bit(byte, 3)) {
        core.shiftDisplay(!bit(byte, 2));
      } else {
        core.stepAddress(bit(byte, 2));
        core.prefetched = !core.inCgram;
      }
    },
    describe: (byte) => `Shift ${bit(byte, 3) ? 'display' : 'cursor'} ${bit(byte, 2) ? 'right' : 'left'}`,
  },
  {
    clocks: USUAL_CLOCKS,
    run(core, byte) {
      core.eightBits = bit(byte, 4);
      core.twoLines = bit(byte, 3);
      core.tallFont = bit(byte, 2);
    },
    describe: (byte) =>
      `Function set: ${bit(byte, 4) ? 8 : 4} bits, ${bit(byte, 3) ? '2 lines' : '1 line'}, ` +
      (bit(byte, 2) && !bit(byte, 3) ? '5x10 dots' : '5x8 dots'),
  },
  {
    clocks: USUAL_CLOCKS,
    run: (core, byte) => core.setAddress(true, byte & 0x3f),
    describe: (byte) => `Set CGRAM address ${hex(byte & 0x3f)}`,
  },
  {
    clocks: USUAL_CLOCKS,
    run: (core, byte) => core.setAddress(false, byte & 0x7f),
    describe: (byte) => `Set DDRAM address ${hex(byte & 0x7f)}`,
  },
];

/** The instruction that a byte encodes. Only 00 encodes none. */
export function decodeInstruction(byte: number): Instruction | undefined {
  return INSTRUCTIONS[31 - Math.clz32(byte)];
}
