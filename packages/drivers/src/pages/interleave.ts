import type { Writes } from '@nematic/display';
import { DATA, type WriteQueue } from './write-queue.js';

/** The share by which a list may take longer than its busiest chip needs, in order to have fewer strobes. */
const SPARE_TIME = 0.1;
/** A chip with as many spare rounds as writes waits this many for a shared strobe. One with fewer waits less. */
const PATIENCE = 8;
const LONGEST_WAIT = 12;

/**
 * Empties the chips' queues into one list, in rounds of one write a chip, so that their busy times overlap. Chips that
 * are due the same byte take it in one strobe, whatever their addresses. A chip with time to spare sits out a few
 * rounds if that brings such a strobe. `selectable` has bit m set if the board can select chip mask m.
 */
export function interleave(queues: readonly WriteQueue[], selectable: number, waitUs: number, writes: Writes): void {
  let unfinished = 0;
  let rounds = 0;
  for (let chip = 0; chip < queues.length; chip++) {
    if (queues[chip].length > 0) unfinished |= 1 << chip;
    rounds = Math.max(rounds, Math.floor(queues[chip].length * (1 + SPARE_TIME)));
  }

  for (; unfinished & (unfinished - 1); rounds--) {
    let due = unfinished & ~waitingChip(queues, unfinished, selectable, rounds);
    while (due !== 0) {
      const first = lowest(due);
      const entry = queues[first].next;
      let mask = 0;
      for (let chip = first; chip < queues.length; chip++) {
        const wider = mask | (1 << chip);
        if (!(due & (1 << chip)) || queues[chip].next !== entry || (mask !== 0 && !(selectable & (1 << wider))))
          continue;
        mask = wider;
        if (++queues[chip].sent === queues[chip].length) unfinished &= ~(1 << chip);
      }
      writes.push(mask, entry >= DATA, entry, waitUs);
      due &= ~mask;
    }
  }

  for (let chip = 0; chip < queues.length; chip++) {
    const { entries, sent, length } = queues[chip];
    for (let at = sent; at < length; at++) writes.push(1 << chip, entries[at] >= DATA, entries[at], waitUs);
    queues[chip].clear();
  }
}

/** The mask of the chip that would meet its next byte soonest in another's queue, if it can afford to wait. Else 0. */
function waitingChip(queues: readonly WriteQueue[], unfinished: number, selectable: number, rounds: number): number {
  let waiting = 0;
  let shortest = LONGEST_WAIT + 1;
  for (let own = unfinished; own !== 0; own &= own - 1) {
    const queue = queues[lowest(own)];
    const left = queue.length - queue.sent;
    const spare = rounds - left;
    if (spare <= 0) continue;
    let reach = Math.min(spare, shortest - 1, 1 + (((PATIENCE * spare) / left) | 0));
    let wait = -1;
    for (let others = unfinished & ~(own & -own); others !== 0; others &= others - 1) {
      if (!(selectable & (1 << ((own & -own) | (others & -others))))) continue;
      const distance = queues[lowest(others)].distanceTo(queue.next, reach);
      if (distance >= 0) reach = wait = distance;
    }
    if (wait > 0) {
      waiting = own & -own;
      shortest = wait;
    }
  }
  return waiting;
}

function lowest(mask: number): number {
  return 31 - Math.clz32(mask & -mask);
}
