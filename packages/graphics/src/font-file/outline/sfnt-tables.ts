import { inflateExactly } from '../../image/inflate-exactly.js';
import { quote } from '../../image/quote.js';
import { viewOf } from '../../image/view-of.js';

/** A font's tables by tag. */
export type SfntTables = ReadonlyMap<string, Uint8Array>;

const MAX_UNPACKED = 64 * 1024 * 1024;
const SFNT = { header: 12, entry: 16 };
const WOFF = { header: 44, entry: 20 };

/** The tables of a TTF, OTF or WOFF file, or of the first font of a collection. Declared sizes are checked first. */
export function unpackTables(file: Uint8Array): SfntTables {
  const view = viewOf(file);
  const tagAt = (at: number): string => String.fromCharCode(...file.subarray(at, at + 4));
  const woff = tagAt(0) === 'wOFF';
  const start = tagAt(0) === 'ttcf' ? view.getUint32(12) : 0;
  const { header, entry } = woff ? WOFF : SFNT;
  const count = view.getUint16(woff ? 12 : start + 4);
  const tables = new Map<string, Uint8Array>();
  let total = 0;
  for (let at = start + header; at < start + header + count * entry; at += entry) {
    const offset = view.getUint32(at + (woff ? 4 : 8));
    const stored = view.getUint32(at + (woff ? 8 : 12));
    const length = view.getUint32(at + 12);
    const tag = quote(tagAt(at));
    total += length;
    if (offset + stored > file.length) throw new Error(`table ${tag} runs past the end of the file`);
    if (total > MAX_UNPACKED) throw new Error(`table ${tag} takes it past 64 MiB`);
    const bytes = file.subarray(offset, offset + stored);
    tables.set(tagAt(at), stored < length ? inflateExactly(bytes, length) : bytes);
  }
  return tables;
}

/** A plain font file that holds these tables. */
export function packTables(tables: SfntTables): ArrayBuffer {
  let offset = SFNT.header + SFNT.entry * tables.size;
  const file = new Uint8Array([...tables.values()].reduce((sum, table) => sum + table.length, offset));
  const view = viewOf(file);
  const ascii = new TextEncoder();
  file.set(ascii.encode(tables.has('glyf') ? 'true' : 'OTTO'));
  view.setUint16(4, tables.size);
  for (const [index, [tag, table]] of [...tables].entries()) {
    const at = SFNT.header + SFNT.entry * index;
    file.set(ascii.encode(tag), at);
    view.setUint32(at + 8, offset);
    view.setUint32(at + 12, table.length);
    file.set(table, offset);
    offset += table.length;
  }
  return file.buffer;
}
