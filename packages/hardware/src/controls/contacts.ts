import type { DeviceEvent } from '@nematic/display';
import type { Claims } from '../linux/claims.js';
import { GpioLines, LINE_FLAG } from '../linux/gpio-lines.js';

export type Report = (events: readonly DeviceEvent[]) => void;

/** Claims lines with a contact on each. A line is active while its contact is closed. */
export function claimContacts(
  claims: Claims,
  { chip, activeHigh }: { chip?: string; activeHigh?: boolean },
  pins: readonly number[],
): GpioLines {
  const polarity = activeHigh ? LINE_FLAG.pullDown : LINE_FLAG.pullUp | LINE_FLAG.activeLow;
  return new GpioLines(claims, chip, pins, { flags: LINE_FLAG.input | LINE_FLAG.bothEdges | polarity });
}
