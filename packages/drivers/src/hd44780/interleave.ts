import type { Writes } from '@nematic/display';
import type { Bus } from './bus.js';
import { isSlow, type Step } from './chip-copy.js';

/** A turn in which a chip is still busy with Clear or Home. */
const REST: Step = -1;
/** More turns than the other chip can have steps for. */
const MAX_REST = 200;

/**
 * Sends each chip its steps. Two chips take turns, so that their busy times overlap and the list takes as long as the
 * longer one's steps alone. Within that time, as many equal steps as possible share one strobe.
 */
export function interleave(writes: Writes, bus: Bus, lists: readonly (readonly Step[])[]): void {
  if (lists.length === 1 || lists.some((steps) => steps.length === 0)) {
    for (const [chip, steps] of lists.entries()) for (const step of steps) bus.send(writes, 1 << chip, step);
    return;
  }
  const turns = lists.map((steps) => withRests(steps, bus));
  const longChip = turns[0].length >= turns[1].length ? 0 : 1;
  const long = turns[longChip];
  const short = spread(turns[1 - longChip], long);
  const send = (chips: number, step: Step): void => {
    if (step !== REST) bus.send(writes, chips, step);
  };
  for (let turn = 0; turn < long.length; turn++) {
    if (long[turn] === short[turn]) {
      send(0b11, long[turn]);
    } else {
      send(1 << longChip, long[turn]);
      send(1 << (1 - longChip), short[turn]);
    }
  }
}

function withRests(steps: readonly Step[], bus: Bus): readonly Step[] {
  if (!steps.some(isSlow)) return steps;
  const rests = new Array<Step>(Math.min(MAX_REST, Math.floor(bus.clearUs / bus.waitUs))).fill(REST);
  return steps.flatMap((step) => (isSlow(step) ? [step, ...rests] : step));
}

/** The short list with rests put in, so that it is as long as the other and equals it in the most turns. */
function spread(short: readonly Step[], long: readonly Step[]): readonly Step[] {
  const slack = long.length - short.length;
  if (slack === 0) return short;
  // The most shared strobes from step `at` of the short list on, after `rested` rests.
  const width = slack + 2;
  const shared = new Array<number>((short.length + 1) * width).fill(0);
  const ifSent = (at: number, rested: number): number =>
    shared[(at + 1) * width + rested] + (short[at] === long[at + rested] && short[at] !== REST ? 1 : 0);
  for (let at = short.length - 1; at >= 0; at--) {
    for (let rested = slack; rested >= 0; rested--) {
      shared[at * width + rested] = Math.max(ifSent(at, rested), shared[at * width + rested + 1]);
    }
  }
  let at = 0;
  return long.map((_, turn) => {
    const rested = turn - at;
    return at < short.length && ifSent(at, rested) === shared[at * width + rested] ? short[at++] : REST;
  });
}
