import { Bitmap, builtInFont, NematicError } from '@nematic/graphics';
import { CELL_HEIGHT, CELL_WIDTH } from '../frame.js';
import type { Module } from '../module.js';
import { suggest } from '../suggest.js';
import { builtInRom, type CharacterRom, CODES, ROM_NAMES, UNKNOWN_DOTS } from './built-in-rom.js';
import { splitRun } from './mask.js';

/** Codes below this show CGRAM. */
const FIRST_ROM_CODE = 0x10;
const SPACE = 0x20;
/** A table that gives every code a character and its dots takes under 7,000. */
const MAX_LENGTH = 50_000;

const CHARACTERS = /^(?:0x)?([\da-f]{2})=(.*)$/isu;
const REMOVAL = /^(?:0x)?([\da-f]{2})-(?:0x)?([\da-f]{2})=$/i;
const DOTS = /^(?:0x)?([\da-f]{2}):((?:[01][\da-f]){8})$/i;

/**
 * The ROM that a module's setting `rom` describes: a built-in name, then any changes, with spaces between them.
 * `B2=°±` puts characters at a code and those after it, `80-9F=` takes codes away, and `B2:0C12120C00000000` gives a
 * code its eight rows of dots.
 */
export function characterRom(module: Module): CharacterRom {
  const refuse = (problem: string): never => {
    throw new NematicError(`The setting "rom" of ${module.name} ${problem}`);
  };
  const setting = String(module.settings.rom);
  if (setting.length > MAX_LENGTH) refuse(`is ${setting.length} characters long. Keep it to ${MAX_LENGTH}.`);
  const [base, ...entries] = setting.trim().split(/\s+/);
  const name =
    ROM_NAMES.find((known) => known.toLowerCase() === base.toLowerCase()) ??
    refuse(`starts with ${quote(base)}. ${suggest(base, ROM_NAMES)} The ROMs are ${ROM_NAMES.join(', ')}.`);
  const rom = builtInRom(name);
  const lenders = entries.length > 0 ? [name, ...ROM_NAMES].map(builtInRom) : [];
  // Dots go in last, so that they win over borrowed ones wherever they stand.
  const numbered = [...entries.entries()].sort(([, a], [, b]) => Number(DOTS.test(a)) - Number(DOTS.test(b)));
  for (const [at, entry] of numbered) {
    change(rom, entry, lenders, (problem) => refuse(`has ${quote(entry)} as change ${at + 1}. ${problem}`));
  }
  return rom;
}

function change(rom: CharacterRom, entry: string, lenders: CharacterRom[], refuse: (problem: string) => never): void {
  const [, start, rest] =
    DOTS.exec(entry) ??
    REMOVAL.exec(entry) ??
    CHARACTERS.exec(entry) ??
    refuse('Write characters as B2=°±, codes to leave out as 80-9F=, or eight rows of dots as B2:0C12120C00000000.');
  const first = Number.parseInt(start, 16);
  const claim = (code: number): number => {
    if (code < FIRST_ROM_CODE || code >= CODES) refuse('Keep to the codes from 10 to FF.');
    if (code === SPACE) refuse('Code 20 is always the space: leave it out.');
    return code;
  };
  const put = (code: number, character: string | undefined): void => {
    rom.characters[claim(code)] = character;
    rom.dots.set(borrowDots(character, lenders), code * CELL_HEIGHT);
  };

  if (DOTS.test(entry)) {
    const rows = (rest.match(/../g) ?? []).map((row) => Number.parseInt(row, 16));
    if (rom.characters[claim(first)] === undefined) refuse(`Also give the code a character, as in ${start}=°.`);
    rom.dots.set(rows, first * CELL_HEIGHT);
  } else if (REMOVAL.test(entry) || rest === '') {
    const last = Number.parseInt(rest || start, 16);
    if (last < first) refuse('Put the lower code first.');
    for (let code = first; code <= last; code++) put(code, undefined);
  } else {
    if (/^\p{M}|[\p{Cc}\p{Cf}\p{Cs}]/u.test(rest)) refuse('Use only characters that can be seen.');
    for (const [offset, character] of splitRun(rest).entries()) put(first + offset, character);
  }
}

/** The dots of a character in the first built-in ROM that has it, or else in the built-in font. */
function borrowDots(character: string | undefined, lenders: CharacterRom[]): ArrayLike<number> {
  if (character === undefined) return UNKNOWN_DOTS;
  for (const { characters, dots } of lenders) {
    const code = characters.indexOf(character);
    if (code >= 0) return dots.subarray(code * CELL_HEIGHT, (code + 1) * CELL_HEIGHT);
  }
  const font = builtInFont('cell');
  const glyph = font.glyph(character);
  if (!glyph) return UNKNOWN_DOTS;
  const cell = new Bitmap(CELL_WIDTH, CELL_HEIGHT);
  cell.draw(glyph.bitmap, glyph.left, font.ascent - glyph.top);
  return cell.data.map((row) => row >> (8 - CELL_WIDTH));
}

function quote(text: string): string {
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text);
}
