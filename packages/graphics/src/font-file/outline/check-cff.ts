import { viewOf } from '../../image/view-of.js';

const ESCAPE = 12;
const LAST_OPERATOR = 21;
const SHORT_INT = 28;
const LONG_INT = 29;
const REAL = 30;
const PRIVATE = 18;
/** charset, Encoding, CharStrings, Subrs, FDArray and FDSelect. */
const OFFSET_OPERATORS = [15, 16, 17, 19, (ESCAPE << 8) | 36, (ESCAPE << 8) | 37];

/** Checks that the offsets in a CFF table's dictionaries are numbers. Given a list there, opentype.js stalls for minutes. */
export function checkCff(table: Uint8Array): void {
  // Under any other version, opentype.js trusts counts of 32 bits.
  if (table[0] !== 1) throw new RangeError('The CFF version is not 1.');
  const names = soleItem(table, 4);
  const top = soleItem(table, names.end);
  const [size = 0, offset = 0] = readDict(table.subarray(top.start, top.end)).get(PRIVATE) ?? [];
  readDict(table.subarray(offset, offset + size));
}

/** Where the one item of the INDEX at `at` lies. An OpenType file has one font in its CFF table. */
function soleItem(table: Uint8Array, at: number): { start: number; end: number } {
  const offsetSize = table[at + 2];
  if (viewOf(table).getUint16(at) !== 1 || !(offsetSize >= 1 && offsetSize <= 4)) throw new RangeError('A bad INDEX.');
  const start = at + 3 + 2 * offsetSize;
  return {
    start,
    end: start - 1 + table.subarray(start - offsetSize, start).reduce((sum, byte) => sum * 256 + byte, 0),
  };
}

/** Operands by operator. A real number, which no offset may be, is read as NaN. */
function readDict(dict: Uint8Array): Map<number, number[]> {
  const view = viewOf(dict);
  const entries = new Map<number, number[]>();
  let operands: number[] = [];
  for (let at = 0; at < dict.length; ) {
    const first = dict[at++];
    if (first > LAST_OPERATOR) {
      const [value, length] = readOperand(view, first, at);
      operands.push(value);
      at += length;
      continue;
    }
    const operator = first === ESCAPE ? (ESCAPE << 8) | dict[at++] : first;
    const offsets = operator === PRIVATE ? 2 : Number(OFFSET_OPERATORS.includes(operator));
    if (offsets > 0 && (operands.length !== offsets || !operands.every((value) => value >= 0))) {
      throw new RangeError('An offset is not a number.');
    }
    entries.set(operator, operands);
    operands = [];
  }
  return entries;
}

/** An operand's value, and how many bytes follow its first. The ranges are those of the CFF specification. */
function readOperand(view: DataView, first: number, at: number): [value: number, length: number] {
  if (first === SHORT_INT) return [view.getInt16(at), 2];
  if (first === LONG_INT) return [view.getInt32(at), 4];
  if (first >= 251) return [-(first - 251) * 256 - view.getUint8(at) - 108, 1];
  if (first >= 247) return [(first - 247) * 256 + view.getUint8(at) + 108, 1];
  if (first !== REAL) return [first - 139, 0];
  let length = 1;
  while ((view.getUint8(at + length - 1) & 0x0f) !== 0x0f) length++;
  return [Number.NaN, length];
}
