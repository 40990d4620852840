import { HEAL_STEPS } from '@nematic/display';
import type { ChipCopy } from './chip-copy.js';
import { NOWHERE, PLACES } from './layout.js';
import { UNKNOWN } from './look.js';
import { visiblePlaces } from './plan.js';
import { type Changes, writeRuns } from './write-runs.js';

const SLICE = Math.ceil(PLACES / HEAL_STEPS);

/**
 * Rewrites a chip's registers and one slice of its memory. Cells out of view and spare glyphs count too, since later
 * plans rely on them. `cursor` is the cursor's cell, or `NOWHERE`.
 */
export function heal(from: ChipCopy, slice: number, cursor: number): ChipCopy {
  const chip = from.fork();
  chip.counter = NOWHERE;
  chip.setControl(chip.control);
  chip.setEntryMode(false);
  if (slice === 0) returnHome(chip);
  for (let place = slice * SLICE; place < Math.min(PLACES, (slice + 1) * SLICE); place++) {
    if (chip.memory[place] !== UNKNOWN) chip.write(place, chip.memory[place]);
  }
  if (cursor !== NOWHERE) chip.moveTo(chip.layout.placeOf(cursor, chip.shift));
  return chip;
}

/**
 * Home is the only way to a known display shift. If the display is shifted on purpose, its text moves to where no
 * shift is needed, as far as possible while that is out of view. The picture is then disturbed once at most, where
 * shifting back would disturb it in every round.
 */
function returnHome(chip: ChipCopy): void {
  const visible = visiblePlaces(chip);
  const before: Changes = new Map();
  const after: Changes = new Map();
  for (let cell = 0; cell < chip.layout.cellsPerChip; cell++) {
    const place = chip.layout.placeOf(cell, 0);
    const code = chip.codeAt(cell);
    if (chip.memory[place] !== code) (visible.has(place) ? after : before).set(place, code);
  }
  writeRuns(chip, before);
  chip.home();
  writeRuns(chip, after);
}
