import { CELL_HEIGHT, type CharacterRom, UNKNOWN_DOTS } from '@nematic/display';
import { BoundedCache } from '@nematic/graphics';
import { type Dots, distance, packRows } from './dots.js';
import { SPACE } from './instructions.js';
import { LOOK_ALIKES, STAND_INS } from './look-alikes.js';

const CACHE_LIMIT = 512;
const HALF_WIDTH_KANA = /^[\uff61-\uff9d]$/;

/** Finds a ROM's code for a character or for a cell's dots. */
export class Charset {
  readonly #byText = new Map<string, number>();
  readonly #byDots = new Map<Dots, number>();
  readonly #dots: Dots[];
  readonly #standIns = new Map<string, number>();
  readonly #nearest = new BoundedCache<Dots, number>(CACHE_LIMIT);

  constructor({ characters, dots }: CharacterRom) {
    this.#dots = characters.map((_, code) => packRows(dots, code * CELL_HEIGHT));
    const unknown = packRows(UNKNOWN_DOTS, 0);
    // ASCII first, so that it wins where a ROM has a character or a pattern twice.
    const codes = [...characters.keys()];
    for (const code of [...codes.slice(SPACE), ...codes.slice(0, SPACE)]) {
      const character = characters[code];
      if (character === undefined) continue;
      offer(this.#byText, character, code);
      if (HALF_WIDTH_KANA.test(character)) offer(this.#byText, character.normalize('NFKC'), code);
      if (this.#dots[code] !== unknown) offer(this.#byDots, this.#dots[code], code);
    }
    for (const group of groupsOf(LOOK_ALIKES)) {
      const code = group.map((character) => this.#byText.get(character)).find((found) => found !== undefined);
      for (const character of group) offer(this.#byText, character, code);
    }
    for (const [plain, ...others] of groupsOf(STAND_INS)) {
      for (const character of others) offer(this.#standIns, character, this.#byText.get(plain));
    }
  }

  /** The code that shows this very character, or one that looks the same. */
  codeOfText(text: string): number | undefined {
    return this.#byText.get(text);
  }

  codeOfDots(dots: Dots): number | undefined {
    return this.#byDots.get(dots);
  }

  dotsOf(code: number): Dots {
    return this.#dots[code];
  }

  /** The code of the same character without its accent, or in the other case. */
  plainFormOf(text: string): number | undefined {
    const bare = withoutMarks(text);
    // The capital of the micro sign looks like M, which means mega.
    const forms = bare === 'μ' ? [text] : [text, bare, bare.toUpperCase(), bare.toLowerCase()];
    return forms.map((form) => this.#byText.get(form)).find((code) => code !== undefined);
  }

  /** The code of its plain form, or else of another character that reads much like it. */
  standInFor(text: string): number | undefined {
    return this.plainFormOf(text) ?? this.#standIns.get(withoutMarks(text));
  }

  /** The code whose dots differ least from these. Never the space, so that a loss leaves a mark. */
  nearestTo(dots: Dots): number {
    return this.#nearest.obtain(dots, () => {
      let nearest = { code: SPACE, apart: Infinity };
      for (const [pattern, code] of this.#byDots) {
        const apart = distance(dots, pattern);
        if (code !== SPACE && apart < nearest.apart) nearest = { code, apart };
      }
      return nearest.code;
    });
  }
}

function offer<Key>(codes: Map<Key, number>, key: Key, code: number | undefined): void {
  if (code !== undefined && !codes.has(key)) codes.set(key, code);
}

function groupsOf(table: string): string[][] {
  return (table.match(/\S+/g) ?? []).map((group) => [...group]);
}

/** The letter in a grapheme's decomposed form, as in é or ℃. An accent by itself, which starts with a space, stays. */
function withoutMarks(text: string): string {
  const [first = ''] = text.normalize('NFKD').replace(/^°(?=.)/, '');
  return first === ' ' ? text : first;
}
