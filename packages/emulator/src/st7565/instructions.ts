// Source: the Sitronix ST7565S datasheet, version 0.6c: page 26 (RAM), 43 (column address, status), 49 (static
// indicator, power save) and 52 (table 16, the commands). Its list of reset values was not seen.

import {
  basicInstructions,
  readModifyWriteInstructions,
  setPage,
  setScanDirection,
} from '../pages/common-instructions.js';
import { analogInstruction, type Instruction } from '../pages/instruction.js';
import { BIASES, type St7565 } from './chip.js';

const OWN: readonly Instruction<St7565>[] = [
  {
    codes: [0x20, 0x27],
    run(chip, ratio) {
      chip.drive.resistorRatio = ratio;
      return `Set regulator resistor ratio ${ratio}`;
    },
  },
  {
    codes: [0x28, 0x2f],
    run(chip, circuits) {
      chip.powerCircuits = circuits;
      return `Power control ${circuits.toString(2).padStart(3, '0')}`;
    },
  },
  {
    codes: [0xa2, 0xa3],
    run(chip, operand) {
      chip.drive.bias = BIASES[operand];
      return `LCD bias ${chip.drive.bias}`;
    },
  },
  { codes: [0xac, 0xac], run: () => 'Static indicator off' },
  { codes: [0xb0, 0xbf], run: setPage },
  { codes: [0xc0, 0xcf], run: (chip, operand) => setScanDirection(chip, operand >= 0b1000) },
  {
    codes: [0xe2, 0xe2],
    run(chip) {
      chip.softReset();
      return 'Reset';
    },
  },
];

export function st7565Instructions(): Instruction<St7565>[] {
  return [
    ...basicInstructions(),
    ...readModifyWriteInstructions(),
    ...OWN,
    analogInstruction(0xad, 'Static indicator on, mode'),
    analogInstruction(0xf8, 'Set booster ratio'),
  ];
}
