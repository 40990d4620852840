import type { Registers } from './registers.js';

export interface Parameter {
  readonly name: string;
  take(registers: Registers, byte: number): void;
  /** The bits that have no meaning, or only one allowed value, and the value that they must have. */
  readonly fixed?: readonly [mask: number, value: number];
}

export interface Instruction {
  readonly name: string;
  /** What the command byte itself does. */
  start?(registers: Registers): void;
  readonly parameters: readonly Parameter[];
  /** False for the commands that only move the cursor or data. */
  readonly changesSetup: boolean;
}

export const SYSTEM_SET = 0x40;
export const MWRITE = 0x42;
export const MREAD = 0x43;
export const CSRR = 0x47;

const bit = (byte: number, place: number): boolean => ((byte >> place) & 1) === 1;

type NumberField = { [Key in keyof Registers]: Registers[Key] extends number ? Key : never }[keyof Registers];

/** A parameter that holds one number in the bits of `mask`, less `offset`. */
function field(name: string, key: NumberField, mask: number, offset = 0): Parameter {
  return {
    name,
    fixed: [~mask & 0xff, 0],
    take(registers, byte) {
      registers[key] = (byte & mask) + offset;
    },
  };
}

/** An address whose bytes each apply as they come. */
function looseAddress(name: string, key: 'pitch' | 'cursor'): Parameter[] {
  const half = (label: string, shift: number): Parameter => ({
    name: `${name} ${label}`,
    take(registers, byte) {
      registers[key] = (registers[key] & ~(0xff << shift)) | (byte << shift);
      if (key === 'cursor') registers.cursorRanAhead = false;
    },
  });
  return [half('low', 0), half('high', 8)];
}

/** An address that changes only when its high byte comes. */
function latchedAddress(name: string, store: (registers: Registers, address: number) => void): Parameter[] {
  return [
    field(`${name} low`, 'heldLow', 0xff),
    { name: `${name} high`, take: (registers, byte) => store(registers, (byte << 8) | registers.heldLow) },
  ];
}

function blockStart(block: number): Parameter[] {
  return latchedAddress(`SAD${block}`, (registers, address) => {
    registers.starts[block - 1] = address;
  });
}

function blockLines(block: number): Parameter {
  return {
    name: `SL${block}`,
    take(registers, byte) {
      registers.blockLines[block - 1] = byte + 1;
    },
  };
}

/** A parameter that holds several fields. */
function fields(name: string, decode: (byte: number) => Partial<Registers>, fixed?: Parameter['fixed']): Parameter {
  return { name, fixed, take: (registers, byte) => Object.assign(registers, decode(byte)) };
}

function instruction(name: string, parameters: Parameter[], effect?: Partial<Registers>): Instruction {
  const changesSetup = !/^(MWRITE|MREAD|CSRW|CSRR|CSRDIR)/.test(name);
  return { name, parameters, changesSetup, start: effect && ((registers) => Object.assign(registers, effect)) };
}

function systemSet(): Instruction {
  const mode = (byte: number): Partial<Registers> => ({
    cgramOnly: bit(byte, 0),
    glyphRows: bit(byte, 2) ? 16 : 8,
    dualPanel: bit(byte, 3),
    textLowered: !bit(byte, 5),
  });
  const parameters = [
    fields('mode', mode, [0b1101_0010, 0b0001_0000]),
    fields('FX', (byte) => ({ cellWidth: (byte & 0xf) + 1 }), [0b0111_0000, 0]),
    field('FY', 'cellHeight', 0xf, 1),
    field('C/R', 'bytesShown', 0xff, 1),
    field('TC/R', 'lineLength', 0xff, 1),
    field('L/F', 'frameLines', 0xff, 1),
    ...looseAddress('AP', 'pitch'),
  ];
  return instruction('SYSTEM SET', parameters, { asleep: false, displayOn: false });
}

/** Every command of the S1D13700F01, by its code. */
export function instructionSet(): ReadonlyMap<number, Instruction> {
  const attributes = fields('attributes', (byte) => ({
    cursorAttribute: byte & 3,
    blockAttributes: [(byte >> 2) & 3, (byte >> 4) & 3, byte >> 6, (byte >> 4) & 3],
  }));
  const overlay = (byte: number): Partial<Registers> => ({
    mix: byte & 3,
    block1Graphics: bit(byte, 2),
    block3Graphics: bit(byte, 3),
    threeLayers: bit(byte, 4),
  });
  const cursorForm = [
    field('CRX', 'cursorWidth', 0xf, 1),
    fields('CRY', (byte) => ({ cursorRow: byte & 0xf, blockCursor: bit(byte, 7) }), [0b0111_0000, 0]),
  ];
  const glyphStart = latchedAddress('SAG', (registers, address) => {
    registers.glyphStart = address;
  });
  const scroll = [...blockStart(1), blockLines(1), ...blockStart(2), blockLines(2), ...blockStart(3), ...blockStart(4)];
  return new Map([
    [SYSTEM_SET, systemSet()],
    [MWRITE, instruction('MWRITE', [])],
    [MREAD, instruction('MREAD', [])],
    [0x44, instruction('SCROLL', scroll)],
    [0x46, instruction('CSRW', looseAddress('address', 'cursor'))],
    [CSRR, instruction('CSRR', [])],
    [0x4c, instruction('CSRDIR right', [], { direction: 'right' })],
    [0x4d, instruction('CSRDIR left', [], { direction: 'left' })],
    [0x4e, instruction('CSRDIR up', [], { direction: 'up' })],
    [0x4f, instruction('CSRDIR down', [], { direction: 'down' })],
    [0x53, instruction('SLEEP IN', [], { asleep: true, displayOn: false })],
    [0x58, instruction('DISP OFF', [attributes], { displayOn: false })],
    [0x59, instruction('DISP ON', [attributes], { displayOn: true })],
    [0x5a, instruction('HDOT SCR', [field('dots', 'dotScroll', 7)])],
    [0x5b, instruction('OVLAY', [fields('mode', overlay, [0b1110_0000, 0])])],
    [0x5c, instruction('CGRAM ADR', glyphStart)],
    [0x5d, instruction('CSRFORM', cursorForm)],
    [0x60, instruction('GRAYSCALE', [field('depth', 'greyMode', 3)])],
  ]);
}
