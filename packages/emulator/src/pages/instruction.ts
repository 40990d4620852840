import type { PageChip } from './page-chip.js';

/** One row of a command table. */
export interface Instruction<Chip = PageChip> {
  /** The lowest and highest first byte. */
  readonly codes: readonly [number, number];
  /** How many more command bytes belong to it. Default 0. */
  readonly parameters?: number;
  /**
   * Carries it out and says what it did. `operand` is the first byte less the lowest code. Undefined means that the
   * datasheet forbids the parameters, and that nothing changed.
   */
  run(chip: Chip, operand: number, parameters: readonly number[]): string | undefined;
}

export function onOrOff(flag: boolean): string {
  return flag ? 'on' : 'off';
}

/** A pair of codes that clear and set one flag. */
export function flagInstruction(
  code: number,
  name: string,
  flag: 'on' | 'allOn' | 'inverse' | 'segmentsReversed',
): Instruction {
  return {
    codes: [code, code + 1],
    run(chip, operand) {
      chip[flag] = operand === 1;
      return `${name} ${onOrOff(chip[flag])}`;
    },
  };
}

/** An instruction with one parameter, which tunes the drive waveform and changes no dot. */
export function analogInstruction(code: number, name: string, isValid = (_value: number) => true): Instruction {
  return {
    codes: [code, code],
    parameters: 1,
    run: (_chip, _operand, [value]) => (isValid(value) ? `${name} ${value}` : undefined),
  };
}
