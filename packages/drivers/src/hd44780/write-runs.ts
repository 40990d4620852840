import type { ChipCopy } from './chip-copy.js';
import { NOWHERE } from './layout.js';

/** Bytes to write, by place. */
export type Changes = Map<number, number>;

/**
 * Writes the changes with the fewest addresses. Each run of neighbouring places needs one, except a run that starts at
 * the address counter. If the counter is wanted at `end` afterwards, a run that leaves it there goes last. Rewriting a
 * gap never pays, since an address costs the same as one byte.
 */
export function writeRuns(chip: ChipCopy, changes: Changes, end: number = NOWHERE): void {
  if (changes.size === 0) return;
  const { layout, counter } = chip;
  const starts = new Set(changes.keys());
  for (const place of changes.keys()) starts.delete(layout.after(place));
  // A run is cut at the counter if it has no start, being all of DDRAM, or if it can then also end there.
  if (starts.size === 0) starts.add(changes.has(counter) ? counter : 0);
  if (counter === end && changes.has(counter)) starts.add(counter);

  const runs = [...starts].map((start) => {
    const places: number[] = [];
    let place = start;
    do {
      places.push(place);
      place = layout.after(place);
    } while (changes.has(place) && !starts.has(place));
    const order = start === counter ? -1 : place === end && end !== NOWHERE ? Infinity : start;
    return { places, order };
  });
  for (const { places } of runs.sort((a, b) => a.order - b.order)) {
    for (const place of places) chip.write(place, changes.get(place) as number);
  }
}
