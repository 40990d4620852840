// Sources: the feature page of the Sino Wealth SH1106 datasheet (V0.2), and its command descriptions as quoted by
// open-source drivers, chiefly github.com/yet-another-gauge/sh1106. The datasheet's own command table was not seen.

import {
  basicInstructions,
  oledInstructions,
  readModifyWriteInstructions,
  setScanDirection,
} from '../pages/common-instructions.js';
import { type Instruction, onOrOff } from '../pages/instruction.js';
import type { Sh1106 } from './chip.js';

const PUMP_VOLTS = ['6.4', '7.4', '8.0', '9.0'];
const LEAST_MULTIPLEX = 1;

const OWN: readonly Instruction<Sh1106>[] = [
  { codes: [0x30, 0x33], run: (_, level) => `Set pump voltage ${PUMP_VOLTS[level]} V` },
  {
    codes: [0xad, 0xad],
    parameters: 1,
    run(chip, _, [value]) {
      if (value >> 1 !== 0b100_0101) return undefined;
      const converter = (value & 1) === 1;
      if (chip.on && converter !== chip.converter) {
        chip.report.violation('power', 'The display must be off while the DC-DC converter is switched.');
      }
      chip.converter = converter;
      return `DC-DC ${onOrOff(converter)}`;
    },
  },
  { codes: [0xc0, 0xcf], run: (chip, operand) => setScanDirection(chip, operand >= 0b1000) },
  {
    codes: [0xda, 0xda],
    parameters: 1,
    run(chip, _, [value]) {
      if ((value & 0b1110_1111) !== 0b0000_0010) return undefined;
      chip.alternativePads = (value & 0b1_0000) !== 0;
      return `Common pads ${chip.alternativePads ? 'alternative' : 'sequential'}`;
    },
  },
];

export function sh1106Instructions(): Instruction<Sh1106>[] {
  return [...basicInstructions(), ...oledInstructions(LEAST_MULTIPLEX), ...readModifyWriteInstructions(), ...OWN];
}
