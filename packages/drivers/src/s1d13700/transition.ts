import type { ChipState, Span } from './chip-state.js';
import { CommandWriter } from './command-writer.js';
import { DISP_ON, MX_XOR } from './commands.js';
import { costOf, Pointer, planRuns, type Run } from './runs.js';

/** A draft of the chip's next state, and the way there. */
export interface Transition {
  readonly draft: ChipState;
  /** In writes. Every method is judged by this one figure. */
  readonly cost: number;
  /** The part of the cost that goes to layer 2. */
  readonly graphicsCost: number;
  readonly runs: readonly Run[];
}

const NOTHING: Span = { from: 0, to: 0 };

/** Finds the runs that turn `chip` into `draft`. Glyphs go first, so that no code is shown before its dots. */
export function planTransition(chip: ChipState, draft: ChipState): Transition {
  const known = chip.spans;
  const pointer = new Pointer(chip.layout.stride, chip.down);
  const runs: Run[] = [];
  let cost = 0;
  let graphicsCost = 0;
  for (const [index, span] of draft.spans.entries()) {
    const dirty = changedAddresses(chip, draft, span, chip.isWritten ? known[index] : NOTHING);
    const part = dirty.length > 0 ? planRuns(dirty, pointer) : [];
    // Layer 2 is the last span.
    graphicsCost = costOf(part, pointer);
    for (const run of part) {
      cost += pointer.pass(run);
      runs.push(run);
    }
  }
  const registers = new CommandWriter(chip.layout, pointer.down);
  registers.pointer.address = pointer.address;
  writeStarts(registers, chip, draft);
  writeMode(registers, chip, draft);
  return { draft, cost: cost + registers.writes.length, graphicsCost, runs };
}

/** RAM goes before the start addresses, so that what scrolls into view is ready. */
export function writeTransition(writer: CommandWriter, chip: ChipState, { draft, runs }: Transition): void {
  // Layers that overlap look right only under XOR, so it is the first to come and the last to go.
  if (draft.mix === MX_XOR) writeMode(writer, chip, draft);
  for (const run of runs) writer.store(run, draft.ram);
  writeStarts(writer, chip, draft);
  if (draft.mix !== MX_XOR) writeMode(writer, chip, draft);
  draft.down = writer.pointer.down;
}

function writeStarts(writer: CommandWriter, chip: ChipState, draft: ChipState): void {
  if (draft.graphicsStart !== chip.graphicsStart) writer.scroll(draft, 'SAD2');
  else if (draft.frontStart !== chip.frontStart) writer.scroll(draft, 'SAD1');
  writer.park(draft);
}

/** In the order that keeps a flashing layer away from XOR, which is documented only for steady ones. */
function writeMode(writer: CommandWriter, chip: ChipState, draft: ChipState): void {
  if (draft.mix !== chip.mix && draft.mix !== MX_XOR) writer.overlay(draft);
  if (draft.attributes !== chip.attributes) writer.send(DISP_ON, draft.attributes);
  if (draft.mix !== chip.mix && draft.mix === MX_XOR) writer.overlay(draft);
}

/** The addresses in `span` that differ, or whose contents are not known. */
function changedAddresses(chip: ChipState, draft: ChipState, span: Span, known: Span): number[] {
  const dirty: number[] = [];
  const from = Math.min(span.to, Math.max(span.from, known.from));
  const to = Math.min(span.to, Math.max(from, known.to));
  const { view: oldWords, ram: oldBytes } = chip;
  const { view: newWords, ram: newBytes } = draft;
  let at = span.from;
  for (; at < from; at++) dirty.push(at);
  for (; at + 4 <= to; at += 4) {
    if (oldWords.getInt32(at, true) === newWords.getInt32(at, true)) continue;
    for (let byte = at; byte < at + 4; byte++) if (oldBytes[byte] !== newBytes[byte]) dirty.push(byte);
  }
  for (; at < span.to; at++) if (at >= to || oldBytes[at] !== newBytes[at]) dirty.push(at);
  return dirty;
}
