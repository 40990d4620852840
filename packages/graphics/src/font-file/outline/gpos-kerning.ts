import { viewOf } from '../../image/view-of.js';

const KERN_TAG = 0x6b65726e;
const PAIR_ADJUSTMENT = 2;
/** Large fonts wrap their kerning in this lookup type, which opentype.js does not read. */
const EXTENSION = 9;
const X_ADVANCE = 0x0004;
const MAX_LIST_ITEMS = 65_536;

/** Looks up pairs of glyphs in the `kern` feature of a GPOS table, in place. Undefined if there is no such feature. */
export function gposKerning(table: Uint8Array | undefined): ((left: number, right: number) => number) | undefined {
  if (!table) return undefined;
  const view = viewOf(table);
  const lookups = kerningLookups(view);
  if (lookups.length === 0) return undefined;
  return (left, right) => {
    let sum = 0;
    for (const subtables of lookups) {
      let value: number | undefined;
      for (const subtable of subtables) value ??= pairValue(view, subtable, left, right);
      sum += value ?? 0;
    }
    return sum;
  };
}

/** Where the pair subtables of each kerning lookup start. The features of all scripts count. */
function kerningLookups(view: DataView): number[][] {
  let budget = MAX_LIST_ITEMS;
  const list = (at: number): number[] => {
    budget -= view.getUint16(at);
    if (budget < 0) throw new Error('its kerning has too many parts');
    return Array.from({ length: view.getUint16(at) }, (_, item) => view.getUint16(at + 2 + 2 * item));
  };
  const [features, lookups] = [view.getUint16(6), view.getUint16(8)];
  const indices = new Set<number>();
  for (let feature = 0; features > 0 && feature < view.getUint16(features); feature++) {
    const record = features + 2 + 6 * feature;
    if (view.getUint32(record) !== KERN_TAG) continue;
    for (const index of list(features + view.getUint16(record + 4) + 2)) indices.add(index);
  }
  return [...indices].map((index) => {
    const lookup = lookups + view.getUint16(lookups + 2 + 2 * index);
    const extended = view.getUint16(lookup) === EXTENSION;
    return list(lookup + 4).flatMap((offset) => {
      const at = lookup + offset;
      if (view.getUint16(extended ? at + 2 : lookup) !== PAIR_ADJUSTMENT) return [];
      return [extended ? at + view.getUint32(at + 4) : at];
    });
  });
}

function pairValue(view: DataView, subtable: number, left: number, right: number): number | undefined {
  const field = (index: number): number => view.getUint16(subtable + 2 * index);
  const covered = coverageIndex(view, subtable + field(1), left);
  if (covered === undefined) return undefined;
  const size = valueSize(field(2)) + valueSize(field(3));
  const advanceAt = (record: number): number =>
    field(2) & X_ADVANCE ? view.getInt16(record + valueSize(field(2) & (X_ADVANCE - 1))) : 0;
  if (field(0) === 1) {
    const pair = findRecord(view, subtable + field(5 + covered), 2 + size, 0, right);
    return pair === undefined ? undefined : advanceAt(pair + 2);
  }
  const [row, column] = [classOf(view, subtable + field(4), left), classOf(view, subtable + field(5), right)];
  return advanceAt(subtable + 16 + (row * field(7) + column) * size);
}

/** A value record has two bytes for each bit that is set in its format. */
function valueSize(format: number): number {
  return format === 0 ? 0 : 2 * (format & 1) + valueSize(format >> 1);
}

function coverageIndex(view: DataView, table: number, glyph: number): number | undefined {
  const ranges = view.getUint16(table) === 2;
  const record = findRecord(view, table + 2, ranges ? 6 : 2, ranges ? 2 : 0, glyph);
  if (record === undefined) return undefined;
  return ranges ? view.getUint16(record + 4) + glyph - view.getUint16(record) : (record - table - 4) / 2;
}

function classOf(view: DataView, table: number, glyph: number): number {
  if (view.getUint16(table) === 1) {
    const index = glyph - view.getUint16(table + 2);
    return index >= 0 && index < view.getUint16(table + 4) ? view.getUint16(table + 6 + 2 * index) : 0;
  }
  const record = findRecord(view, table + 2, 6, 2, glyph);
  return record === undefined ? 0 : view.getUint16(record + 4);
}

/** Searches a counted, sorted list of records that each cover the glyphs from their first field to the one at `last`. */
function findRecord(view: DataView, list: number, size: number, last: number, glyph: number): number | undefined {
  for (let low = 0, high = view.getUint16(list); low < high; ) {
    const middle = (low + high) >> 1;
    const record = list + 2 + middle * size;
    if (glyph < view.getUint16(record)) high = middle;
    else if (glyph > view.getUint16(record + last)) low = middle + 1;
    else return record;
  }
  return undefined;
}
