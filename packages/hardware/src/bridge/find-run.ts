import type { Writes } from '@nematic/display';

/** How a run's bytes become writes. Each byte is one write, to all the run's chips. */
export const EACH = 0;
/** Each byte is one write, to the next of the run's chips, starting with the lowest. */
export const IN_TURN = 1;
/** One byte is written again and again. */
export const REPEAT = 2;
/** Each byte is two writes: its high half with no wait after it, then its low half. */
export const NIBBLES = 3;

/** A shorter repeat saves less than the headers that it adds. */
const MIN_REPEAT = 6;
const MAX_COUNT = 255;

/** Neighbouring writes of one kind and one busy time. */
export interface Run {
  readonly mode: number;
  readonly chips: number;
  readonly busyUs: number;
  readonly count: number;
  readonly bytes: readonly number[];
  /** How many writes it stands for. */
  readonly length: number;
}

/** The longest run that starts at write `from` and needs no more than `room` bytes. */
export function findRun(writes: Writes, from: number, room: number): Run {
  const repeats = repeatsAt(writes, from, MAX_COUNT);
  if (repeats >= MIN_REPEAT) {
    const [chips, busyUs] = [writes.chips(from), writes.busyUs(from)];
    return { mode: REPEAT, chips, busyUs, count: repeats, bytes: [writes.byte(from)], length: repeats };
  }
  const runs = [plain(writes, from, room, [writes.chips(from)]), nibbles(writes, from, room)];
  const turns = turnsAt(writes, from);
  if (turns.length > 1) runs.push(plain(writes, from, room, turns));
  return runs.reduce((best, run) => (run.length > best.length ? run : best));
}

function repeatsAt(writes: Writes, from: number, limit: number): number {
  const first = writes.byte(from);
  let count = 1;
  while (count < limit && fits(writes, from + count, from, writes.chips(from), writes.busyUs(from))) {
    if (writes.byte(from + count) !== first) break;
    count++;
  }
  return count;
}

/** Whether write `at` exists, is of the same kind as write `like`, and has these chips and this busy time. */
function fits(writes: Writes, at: number, like: number, chips: number, busyUs: number): boolean {
  if (at >= writes.length || writes.isData(at) !== writes.isData(like)) return false;
  return writes.chips(at) === chips && writes.busyUs(at) === busyUs;
}

/** The single chips that the next writes go to, for as long as each is higher than the last. */
function turnsAt(writes: Writes, from: number): number[] {
  const turns: number[] = [];
  for (let at = from; at < writes.length; at++) {
    const chips = writes.chips(at);
    if ((chips & (chips - 1)) !== 0 || chips <= (turns.at(-1) ?? 0)) break;
    turns.push(chips);
  }
  return turns;
}

function plain(writes: Writes, from: number, room: number, turns: readonly number[]): Run {
  const busyUs = writes.busyUs(from);
  const bytes: number[] = [];
  for (let at = from; bytes.length < room && fits(writes, at, from, turns[(at - from) % turns.length], busyUs); at++) {
    if (repeatsAt(writes, at, MIN_REPEAT) === MIN_REPEAT) break;
    bytes.push(writes.byte(at));
  }
  const chips = turns.reduce((all, chip) => all | chip);
  return { mode: turns.length > 1 ? IN_TURN : EACH, chips, busyUs, count: bytes.length, bytes, length: bytes.length };
}

function nibbles(writes: Writes, from: number, room: number): Run {
  const chips = writes.chips(from);
  const busyUs = from + 1 < writes.length ? writes.busyUs(from + 1) : 0;
  const bytes: number[] = [];
  for (let at = from; bytes.length < room; at += 2) {
    if (!fits(writes, at, from, chips, 0) || !fits(writes, at + 1, from, chips, busyUs)) break;
    if (((writes.byte(at) | writes.byte(at + 1)) & 0x0f) !== 0) break;
    bytes.push(writes.byte(at) | (writes.byte(at + 1) >> 4));
  }
  return { mode: NIBBLES, chips, busyUs, count: bytes.length, bytes, length: 2 * bytes.length };
}
