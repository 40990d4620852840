import { type Chip, GDRAM_ROWS, ROW_WORDS, TEXT_WORDS } from './chip.js';

const SPACE = 0x20;

/** Carries out an instruction and says what it was. The highest bit that is set picks it. */
type Instruction = (chip: Chip, byte: number, report: (kind: string, message: string) => void) => string;

const bit = (byte: number, index: number): boolean => ((byte >> index) & 1) === 1;
const onOff = (on: boolean): string => (on ? 'on' : 'off');
export const hex = (byte: number): string => byte.toString(16).padStart(2, '0').toUpperCase();

const undefinedInstruction: Instruction = ({ registers }, byte, report) => {
  report('undefined-instruction', `${hex(byte)} is not in the ${registers.extended ? 'extended' : 'basic'} set.`);
  return `Undefined instruction ${hex(byte)}`;
};

/** One instruction cannot alter DL, RE and G at once. Here the first of them that differs is taken. */
const functionSet: Instruction = ({ registers }, byte) => {
  if (bit(byte, 4) !== registers.eightBits) registers.eightBits = bit(byte, 4);
  else if (bit(byte, 2) !== registers.extended) registers.extended = bit(byte, 2);
  else if (registers.extended) registers.graphics = bit(byte, 1);
  const set = registers.extended ? 'extended' : 'basic';
  return `Function set: ${registers.eightBits ? 8 : 4} bits, ${set}, graphics ${onOff(registers.graphics)}`;
};

const BASIC: readonly Instruction[] = [
  (chip) => {
    chip.ddram.fill(SPACE);
    chip.point('ddram', 0);
    chip.registers.increment = true;
    return 'Display clear';
  },
  (chip) => {
    chip.point('ddram', 0);
    chip.registers.shift = 0;
    return 'Return home';
  },
  ({ registers }, byte) => {
    registers.increment = bit(byte, 1);
    registers.shiftsOnWrite = bit(byte, 0);
    return `Entry mode: ${registers.increment ? 'increment' : 'decrement'}, shift ${onOff(registers.shiftsOnWrite)}`;
  },
  ({ registers }, byte) => {
    Object.assign(registers, { displayOn: bit(byte, 2), cursor: bit(byte, 1), blink: bit(byte, 0) });
    return `Display ${onOff(registers.displayOn)}, cursor ${onOff(registers.cursor)}, blink ${onOff(registers.blink)}`;
  },
  (chip, byte) => {
    if (bit(byte, 3)) chip.shift(!bit(byte, 2));
    else chip.step(bit(byte, 2));
    return `Shift ${bit(byte, 3) ? 'display' : 'cursor'} ${bit(byte, 2) ? 'right' : 'left'}`;
  },
  functionSet,
  (chip, byte, report) => {
    if (chip.registers.selectsScroll) report('address', 'A CGRAM address needs SR = 0. Send extended 02 first.');
    else chip.point('cgram', byte % TEXT_WORDS);
    return `Set CGRAM address ${hex(byte % TEXT_WORDS)}`;
  },
  (chip, byte, report) => {
    if (bit(byte, 6)) report('address', `DDRAM address ${hex(byte & 0x7f)} is beyond 3F.`);
    chip.point('ddram', byte % TEXT_WORDS);
    return `Set DDRAM address ${hex(byte % TEXT_WORDS)}`;
  },
];

const EXTENDED: readonly Instruction[] = [
  ({ registers }) => {
    registers.standby = true;
    return 'Standby';
  },
  ({ registers }, byte) => {
    registers.selectsScroll = bit(byte, 0);
    return `Select ${registers.selectsScroll ? 'scroll' : 'RAM'} address`;
  },
  ({ registers }, byte) => {
    registers.reversed ^= 1 << (byte & 3);
    return `Reverse line ${byte & 3}`;
  },
  undefinedInstruction,
  undefinedInstruction,
  functionSet,
  (chip, byte, report) => {
    if (!chip.registers.selectsScroll) return undefinedInstruction(chip, byte, report);
    chip.registers.scroll = byte % GDRAM_ROWS;
    return `Set scroll address ${chip.registers.scroll}`;
  },
  (chip, byte, report) => {
    const { registers } = chip;
    const address = byte & 0x7f;
    const [name, limit] = registers.awaitsColumn ? ['horizontal', ROW_WORDS] : ['vertical', GDRAM_ROWS];
    if (address >= limit) report('address', `The ${name} GDRAM address ${address} is beyond ${limit - 1}.`);
    if (registers.awaitsColumn) chip.point('gdram', address % limit);
    else registers.row = address % limit;
    registers.awaitsColumn = !registers.awaitsColumn;
    return `Set GDRAM ${name} address ${address}`;
  },
];

export const execute: Instruction = (chip, byte, report) => {
  const { registers } = chip;
  registers.standby = false;
  if (registers.awaitsColumn && !bit(byte, 7)) {
    report('address', 'A vertical GDRAM address was not followed by the horizontal one.');
    registers.awaitsColumn = false;
  }
  const instruction = (registers.extended ? EXTENDED : BASIC)[31 - Math.clz32(byte)] ?? undefinedInstruction;
  return instruction(chip, byte, report);
};
