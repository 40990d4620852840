import { DEBOUNCE_MS } from '../inputs/debounce.js';
import { createKeypadScan } from '../inputs/keypad-scan.js';
import { GpioLines, LINE_FLAG } from '../linux/gpio-lines.js';
import { claimContacts } from './contacts.js';

const SCAN_MS = 5;
/** The pull-up resistors are some 50 kilohms, which take this long to charge a column. */
const SETTLE_NS = 50_000;
/** Reports a matrix keypad. At rest all rows are low, so that any key makes an edge. It scans only from then on. */
export function watchKeypad(claims, input, report) {
  const { kernel } = claims;
  const { debounceMs = DEBOUNCE_MS } = input;
  const allRows = 2 ** input.rows.length - 1;
  // Open drain, so that two keys in one column cannot short one row to another.
  const flags = LINE_FLAG.output | LINE_FLAG.openDrain | LINE_FLAG.activeLow | LINE_FLAG.pullUp;
  const rows = new GpioLines(claims, input.chip, input.rows, { flags, levels: allRows });
  const columns = claimContacts(claims, { chip: input.chip }, input.columns);
  const decode = createKeypadScan(input.keys, debounceMs);
  let isScanning = false;
  const readRow = (row) => {
    rows.set(1 << row, allRows);
    kernel.waitUntil(kernel.nowNs() + SETTLE_NS);
    return columns.get();
  };
  const scan = (openSinceMs) => {
    const timeMs = kernel.nowNs() / 1e6;
    const closed = input.rows.map((_, row) => readRow(row));
    rows.set(allRows, allRows);
    report(decode(closed, timeMs));
    const sinceMs = closed.some(Boolean) ? undefined : (openSinceMs ?? timeMs);
    isScanning = sinceMs === undefined || timeMs - sinceMs <= debounceMs;
    if (isScanning) claims.after(SCAN_MS, () => scan(sinceMs));
  };
  columns.watch(() => {
    if (!isScanning) scan();
  });
}
