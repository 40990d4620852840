import { GpioLines, LINE_FLAG } from '../linux/gpio-lines.js';
/** Claims lines with a contact on each. A line is active while its contact is closed. */
export function claimContacts(claims, { chip, activeHigh }, pins) {
  const polarity = activeHigh ? LINE_FLAG.pullDown : LINE_FLAG.pullUp | LINE_FLAG.activeLow;
  return new GpioLines(claims, chip, pins, { flags: LINE_FLAG.input | LINE_FLAG.bothEdges | polarity });
}
