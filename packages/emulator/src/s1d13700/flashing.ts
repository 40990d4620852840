import { Attribute } from './registers.js';

/** The true rate follows from the board's clock, which modules do not publish. This is the middle of the advised range. */
const FRAMES_PER_SECOND = 64;
const SHARE_LIT = 0.7;
const FLASH_FRAMES = 32;
/** Attribute 3 is the fast rate for a block, and the slow one for the cursor. */
const OTHER_FLASH_FRAMES = { block: 4, cursor: 64 };

export function isFlashing(attribute: number): boolean {
  return attribute >= Attribute.flash;
}

/** Whether a block or the cursor shows at a time. Without a time, whatever flashes is lit. */
export function isLit(subject: 'block' | 'cursor', attribute: number, timeNs?: number): boolean {
  if (!isFlashing(attribute) || timeNs === undefined) return attribute !== Attribute.off;
  const period = attribute === Attribute.flash ? FLASH_FRAMES : OTHER_FLASH_FRAMES[subject];
  return ((timeNs / 1e9) * FRAMES_PER_SECOND) % period < period * SHARE_LIT;
}
