import type { DeviceEvent } from '@nematic/display';
import { Debouncer } from './debounce.js';

/** Takes one whole scan: for each row, a mask of the columns that conduct, with bit 0 for the first. */
export type KeypadScan = (rows: readonly number[], timeMs: number) => DeviceEvent[];

/** Decodes a matrix keypad. `keys` has a list for each row, and each key is a button's name or a character. */
export function createKeypadScan(keys: readonly (readonly string[])[], debounceMs?: number): KeypadScan {
  const contacts = keys.map((row) => row.map((key) => new Debouncer(key, debounceMs)));
  const believed = keys.map(() => 0);
  return (rows, timeMs) =>
    contacts.flatMap((contactsOfRow, row) => {
      const doubtful = ghostColumns(rows, row);
      believed[row] = (rows[row] & ~doubtful) | (believed[row] & doubtful);
      return contactsOfRow.flatMap((contact, column) => contact.sample(((believed[row] >> column) & 1) === 1, timeMs));
    });
}

/**
 * Without diodes, keys at three corners of a rectangle make the fourth conduct too, and no scan can tell which is the
 * ghost. These are the columns in which this row has such a corner.
 */
function ghostColumns(rows: readonly number[], row: number): number {
  return rows.reduce((ghosts, columns, other) => {
    const shared = other === row ? 0 : columns & rows[row];
    return shared & (shared - 1) ? ghosts | shared : ghosts;
  }, 0);
}
