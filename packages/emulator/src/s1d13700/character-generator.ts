import { romDots } from '@nematic/display';
import type { Registers } from './registers.js';

const ROM_ROWS = 8;
/** The ROM's five dots stand at the left of the cell. */
const ROM_SHIFT = 3;
const SOLID_ROW = 0b1111_1100;
const ROM_SIGNS: Readonly<Record<number, string>> = { 92: '¥', 126: '→', 127: '←' };
/** Codes A1 to DF are JIS X 0201, in the order of Unicode's half-width forms. */
const KATAKANA_OFFSET = 0xff61 - 0xa1;
const SUBSCRIPT_ZERO = 0x2080;

const isSolid = (code: number): boolean => code >= 0x10 && code < 0x20;

/** Turns character codes into dots. The ROM has the code points of the HD44780's A00, whose shapes stand in for it. */
export class CharacterGenerator {
  readonly #registers: Registers;
  readonly #ram: Uint8Array;
  #rom: Uint8Array | undefined;

  constructor(registers: Registers, ram: Uint8Array) {
    this.#registers = registers;
    this.#ram = ram;
  }

  /** Beside the ROM, CGRAM has codes 80 to 9F and E0 to FF. */
  isInCgram(code: number): boolean {
    return this.#registers.cgramOnly || (code >= 0x80 && code < 0xa0) || code >= 0xe0;
  }

  /** One row of a character, bit 7 leftmost. Rows below the glyph are blank. */
  row(code: number, row: number): number {
    if (this.isInCgram(code)) {
      const { glyphStart, glyphRows } = this.#registers;
      return row < glyphRows ? (this.#ram[glyphStart + code * glyphRows + row] ?? 0) : 0;
    }
    if (row >= ROM_ROWS || code < 0x10) return 0;
    this.#rom ??= romDots('A00');
    return isSolid(code) ? SOLID_ROW : this.#rom[code * ROM_ROWS + row] << ROM_SHIFT;
  }

  /** The character that a code shows. A CGRAM glyph reads as the low three bits of its code, or a space if blank. */
  character(code: number): string {
    if (this.isInCgram(code)) {
      const rows = Array.from({ length: this.#registers.glyphRows }, (_, row) => this.row(code, row));
      return rows.some(Boolean) ? String.fromCharCode(SUBSCRIPT_ZERO + (code & 7)) : ' ';
    }
    if (code < 0x10 || code === 0xa0) return ' ';
    if (isSolid(code)) return '█';
    return ROM_SIGNS[code] ?? String.fromCharCode(code > 0xa0 ? code + KATAKANA_OFFSET : code);
  }
}
