import { HEAL_STEPS } from '@nematic/display';
import type { ChipState } from './chip-state.js';
import type { CommandWriter } from './command-writer.js';

/** Rewrites a slice of the glyphs and of each layer. Step 0 first sets the registers, which also wakes the chip. */
export function healStep(writer: CommandWriter, chip: ChipState, step: number): void {
  if (step === 0) writer.refresh(chip);
  else writer.turn(false);
  for (const { from, to } of chip.spans) {
    if (from === to) continue;
    // An address keeps its step while layer 2 moves, so that no damage can scroll away from every slice.
    const period = to - from;
    const sliceFrom = Math.floor((period * step) / HEAL_STEPS);
    const sliceTo = Math.floor((period * (step + 1)) / HEAL_STEPS);
    for (let base = from - (from % period); base < to; base += period) {
      const start = Math.max(from, base + sliceFrom);
      const count = Math.min(to, base + sliceTo) - start;
      if (count > 0) writer.store({ start, count, down: false }, chip.ram);
    }
  }
  writer.park(chip);
  chip.down = false;
}
