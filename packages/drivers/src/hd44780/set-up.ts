import type { Writes } from '@nematic/display';
import type { Bus } from './bus.js';
import { ChipCopy } from './chip-copy.js';
import { DISPLAY_CONTROL, EIGHT_BITS, FUNCTION_SET, SET_DDRAM_ADDRESS, TWO_LINES } from './instructions.js';
import type { Layout } from './layout.js';

/** The datasheet's waits after the first and second Function set of "Initializing by Instruction". */
const FIRST_WAIT_US = 4100;
const SECOND_WAIT_US = 100;

function functionSet(bus: Bus, layout: Layout): number {
  return FUNCTION_SET | (bus.width === 8 ? EIGHT_BITS : 0) | (layout.twoLines ? TWO_LINES : 0);
}

/**
 * Takes the chips from any state, half a byte included, to the right bus mode, cleared and switched off. Returns the
 * copy that each of them then matches.
 */
export function setUp(writes: Writes, bus: Bus, layout: Layout, chips: number): ChipCopy {
  // The first may complete a stray nibble into Home, so its wait is never shorter than that takes.
  writes.command(chips, FUNCTION_SET | EIGHT_BITS, Math.max(FIRST_WAIT_US, bus.clearUs));
  writes.command(chips, FUNCTION_SET | EIGHT_BITS, Math.max(SECOND_WAIT_US, bus.waitUs));
  writes.command(chips, FUNCTION_SET | EIGHT_BITS, bus.waitUs);
  if (bus.width === 4) writes.command(chips, FUNCTION_SET, bus.waitUs);
  const chip = new ChipCopy(layout);
  chip.setControl(DISPLAY_CONTROL);
  chip.clear();
  chip.setEntryMode(false);
  for (const step of [functionSet(bus, layout), ...chip.steps]) bus.send(writes, chips, step);
  return chip.fork();
}

/**
 * Regains the bus mode and nibble sync from any state. Unlike the datasheet's 3, 3, 3, 2, it never takes a healthy chip
 * through another line mode, which would blank half of the glass, and it cannot form a slow instruction.
 *
 * On 4 bits it is the nibbles 8, 3, 8, 2. A chip in step reads two DDRAM addresses. One that is a nibble ahead reads
 * `38` and goes to 8-bit mode, where the last nibble is the Function set for 4 bits.
 *
 * On 8 bits a chip that has fallen into 4-bit mode sees 8, 3, 3, 3, 3, and reads `33` in either phase.
 */
export function regainSync(writes: Writes, bus: Bus, layout: Layout, chips: number): void {
  const mode = functionSet(bus, layout);
  const rest = bus.width === 4 ? [FUNCTION_SET | EIGHT_BITS, SET_DDRAM_ADDRESS, FUNCTION_SET] : [mode, mode, mode];
  for (const byte of [SET_DDRAM_ADDRESS, ...rest]) {
    writes.command(chips, byte, bus.waitUs);
  }
  bus.send(writes, chips, mode);
}
