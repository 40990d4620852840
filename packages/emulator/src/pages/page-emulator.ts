import type { Emulator, Module } from '@nematic/display';
import { createRandom, fillWithGarbage } from '../random.js';
import type { Instruction } from './instruction.js';
import type { PageChip } from './page-chip.js';
import { panelWiring } from './panel-wiring.js';
import { hex } from './reporter.js';

/** Puts one chip on the bus and behind the module's glass, and gathers command bytes into instructions. */
export function createPageEmulator<Chip extends PageChip & { readonly animated?: boolean }>(
  module: Module,
  chip: Chip,
  instructions: readonly Instruction<Chip>[],
  seed = 1,
): Emulator {
  const { report } = chip;
  const name = module.controller.toUpperCase();
  const wiring = panelWiring(module, chip.ram.columns);
  const random = createRandom(seed);
  /** The bytes so far of an instruction that waits for parameters. */
  let pending: number[] = [];

  function isSelected(mask: number, timeNs: number | undefined): boolean {
    report.timeNs = timeNs;
    if (mask > 1) report.violation('select', `Chip mask ${mask} names a chip that ${module.name} lacks.`);
    return (mask & 1) === 1;
  }

  function command(byte: number): void {
    pending.push(byte);
    const [code, ...parameters] = pending;
    const instruction = instructions.find(({ codes }) => code >= codes[0] && code <= codes[1]);
    if (parameters.length < (instruction?.parameters ?? 0)) return;
    pending = [];
    if (!instruction) {
      report.violation('undefined-instruction', `The ${name} has no instruction ${hex(code)}.`);
      return;
    }
    const text = instruction.run(chip, code - instruction.codes[0], parameters);
    if (text) report.instruction(text);
    else report.violation('parameter', `Instruction ${hex(code)} cannot take ${parameters.map(hex).join(' ')}.`);
  }

  function data(byte: number): void {
    // No datasheet says that data cancels the instruction, so it goes on waiting.
    if (pending.length > 0) report.violation('parameter', `Data came while ${hex(pending[0])} lacked a parameter.`);
    report.data(byte);
    chip.writeData(byte);
  }

  function reset(): void {
    pending = [];
    chip.reset();
  }

  function powerCycle(): void {
    fillWithGarbage(chip.ram.bytes, random);
    reset();
  }

  powerCycle();
  return {
    write(mask, isData, byte, timeNs) {
      if (isSelected(mask, timeNs)) (isData ? data : command)(byte);
    },
    read(mask, isData, timeNs) {
      if (!isSelected(mask, timeNs)) return 0xff;
      return isData ? chip.readData() : chip.status();
    },
    picture(timeNs) {
      report.timeNs = timeNs;
      return chip.picture(wiring);
    },
    reset,
    powerCycle,
    planes: () => [{ name: 'Display RAM', picture: chip.ram.toBitmap() }],
    get animated() {
      return chip.animated ?? false;
    },
    get contrast() {
      return chip.contrast / chip.maxContrast;
    },
  };
}
