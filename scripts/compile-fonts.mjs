// Turns fonts/*.font into packages/graphics/src/built-in/fonts.generated.ts. fonts/README.md describes the text form.
// Usage: node scripts/compile-fonts.mjs [SOURCE_FOLDER OUTPUT_FILE]
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';

const VERSION = '1';
const MAX_DOTS = 128;
const MEASURES = ['height', 'ascent', 'width', 'gap'];
const MARK_BELOW = /[\u0323-\u0333]/;
const here = (path) => fileURLToPath(new URL(path, import.meta.url));

class SourceError extends Error {}

function fail(place, message) {
  throw new SourceError(`${place}: ${message}`.replace(/\p{Cc}/gu, '?'));
}

/** The lines that hold something, as words, from a file in UTF-8 or UTF-16 with any line ends. */
function readLines(file) {
  const bytes = readFileSync(file);
  const little = bytes[0] === 0xff || bytes[1] === 0;
  const encoding = bytes[0] === 0xfe || bytes[0] === 0 ? 'utf-16be' : little ? 'utf-16le' : 'utf-8';
  const lines = new TextDecoder(encoding).decode(bytes).split(/\r\n?|\n/);
  return lines
    .map((line, at) => ({ place: `${relative('.', file)}:${at + 1}`, words: line.trim().split(/\s+/) }))
    .filter(({ words }) => words[0] !== '' && !words[0].startsWith('//'));
}

/** A character, typed or as U+XXXX, with the suffix of a variant if it has one. */
function parseName(word, place) {
  const [, hex, typed, variant = ''] = /^(?:U\+([\dA-F]{4})|(.))(\.base|\.capital)?$/i.exec(word.normalize()) ?? [];
  if (!hex && !typed) fail(place, `"${word}" is not a glyph name. Write one character, or U+0020 to U+FFFF.`);
  return (typed ?? String.fromCharCode(Number.parseInt(hex, 16)).normalize()) + variant.toLowerCase();
}

function define(font, name, entry) {
  const earlier = font.entries.get(name);
  if (earlier && !font.inherited.delete(name)) {
    fail(entry.place, `"${name}" is already defined at ${earlier.place}. Remove one of the two.`);
  }
  font.entries.set(name, entry);
}

function readStrip(font, names, rows, place) {
  if (!font.height || !font.width) fail(place, 'Give "height" and "width" before the first glyphs.');
  if (rows.length !== font.height) fail(place, `These glyphs have ${rows.length} rows. Draw ${font.height}.`);
  for (const { words, place } of rows) {
    if (words.length !== names.length) fail(place, `This row has ${words.length} glyphs. Draw ${names.length}.`);
    for (const [at, dots] of words.entries()) {
      const width = font.proportional ? Math.min(font.width, rows[0].words[at].length) : font.width;
      if (/[^.#]/.test(dots)) fail(place, `"${names[at]}" has the row "${dots}". Use only . and #.`);
      if (dots.length !== width) fail(place, `"${names[at]}" is ${dots.length} dots wide here. Draw ${width}.`);
    }
  }
  for (const [at, name] of names.entries()) define(font, name, { place, rows: rows.map(({ words }) => words[at]) });
}

function readFont(file, parents = []) {
  const [first, ...lines] = readLines(file);
  if (first?.words.join(' ').toLowerCase() !== `nematic-font ${VERSION}`) {
    fail(first?.place ?? `${relative('.', file)}:1`, `Only files that begin "nematic-font ${VERSION}" can be read.`);
  }
  const font = { place: first.place, gap: 0, entries: new Map(), inherited: new Set(), untrimmed: new Set() };
  for (let at = 0; at < lines.length; ) {
    const { words, place } = lines[at++];
    const [keyword, rest] = [words[0].toLowerCase(), words.slice(1)];
    const names = () => rest.map((word) => parseName(word, place));
    if (MEASURES.includes(keyword)) {
      if (!/^\d+$/.test(rest.join(' ')) || Number(rest[0]) > MAX_DOTS) {
        fail(place, `"${keyword}" takes one whole number, up to ${MAX_DOTS}.`);
      }
      if (font.entries.size > font.inherited.size) fail(place, `Move "${keyword}" above the first glyphs.`);
      font[keyword] = Number(rest[0]);
    } else if (keyword === 'proportional') font.proportional = true;
    else if (keyword === 'untrimmed') for (const name of names()) font.untrimmed.add(name);
    else if (keyword === 'compose') for (const name of names()) define(font, name, { place, composed: true });
    else if (keyword === 'same') {
      for (const pair of rest) {
        const [, name, as] = /^(.+?)=(.+)$/.exec(pair) ?? fail(place, `"${pair}" is not a pair. Write NEW=EXISTING.`);
        define(font, parseName(name, place), { place, as: parseName(as, place) });
      }
    } else if (keyword === 'extends') {
      const parent = join(file, '..', `${basename(rest.join(' '))}.font`);
      if (at > 1) fail(place, 'Move "extends" to just below the first line.');
      if (!existsSync(parent)) fail(place, `There is no ${basename(parent)} to extend. Name a font in this folder.`);
      if (parents.includes(parent)) fail(place, 'This font extends itself. Remove one "extends".');
      Object.assign(font, readFont(parent, [...parents, file]), { place: first.place });
      font.inherited = new Set(font.entries.keys());
    } else if (keyword === 'glyphs') {
      const start = at;
      while (at < lines.length && /^[.#]/.test(lines[at].words[0])) at++;
      readStrip(font, names(), lines.slice(start, at), place);
    } else fail(place, `"${words[0]}" is not a keyword. See fonts/README.md for the list.`);
  }
  if (!(font.ascent <= font.height)) fail(font.place, 'Give a "height", and an "ascent" that is no greater.');
  if (!font.entries.has('0')) fail(font.place, 'Draw a "0": its advance is the unit 1ch.');
  return font;
}

/** The rows of a glyph, or of its `variant` if there is one. `users` are the entries that led here. */
function rowsOf(font, name, variant, users) {
  const entry = font.entries.get(name + variant) ?? font.entries.get(name);
  const code = `U+${name.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  if (!entry) fail(users.at(-1).place, `This needs "${name}" (${code}), which the font lacks. Draw it.`);
  if (users.includes(entry)) fail(entry.place, `"${name}" is defined by itself. Draw it.`);
  if (entry.as) return rowsOf(font, entry.as, variant, [...users, entry]);
  if (entry.composed) return compose(font, name, [...users, entry]);
  if (entry.rows.length !== font.height || entry.rows[0].length > font.width) {
    fail(font.place, `The inherited "${name}" does not fit. Keep the height and width of the font that is extended.`);
  }
  return entry.rows;
}

function compose(font, name, users) {
  const { place } = users.at(-1);
  const [letter, mark, ...more] = name.normalize('NFD');
  if (!mark || more.length > 0) fail(place, `"${name}" is not a letter with one mark. Draw it instead.`);
  const base = rowsOf(font, letter, MARK_BELOW.test(mark) ? '' : '.base', users);
  const accent = rowsOf(font, mark, letter === letter.toLowerCase() ? '' : '.capital', users);
  return base.map((row, y) =>
    [...row.padEnd(accent[y].length, '.')]
      .map((dot, x) => {
        if (accent[y][x] !== '#') return dot;
        return dot === '#' ? fail(place, `The mark of "${name}" runs into its letter. Draw it instead.`) : '#';
      })
      .join(''),
  );
}

function trim(rows) {
  const inked = rows.filter((row) => row.includes('#'));
  if (inked.length === 0) return rows;
  const left = Math.min(...inked.map((row) => row.indexOf('#')));
  const right = Math.max(...inked.map((row) => row.lastIndexOf('#')));
  return rows.map((row) => row.slice(left, right + 1));
}

/** The form that packages/graphics/src/built-in/packed-font.ts reads. */
function pack(font) {
  const characters = [...font.entries.keys()].filter((name) => name.length === 1 && !/\p{M}/u.test(name)).sort();
  const stride = Math.ceil(font.width / 8);
  const records = characters.map((name) => {
    const drawn = rowsOf(font, name, '', []);
    const rows = font.proportional && !font.untrimmed.has(name) ? trim(drawn) : drawn;
    const bits = rows.map((row) => row.padEnd(stride * 8, '.').replace(/./g, (dot) => (dot === '#' ? '1' : '0')));
    const bytes = bits.flatMap((row) => row.match(/.{8}/g).map((byte) => Number.parseInt(byte, 2)));
    return Buffer.from([rows[0].length, ...bytes]).toString('base64');
  });
  const { height, ascent, gap } = font;
  return { height, ascent, gap, stride, characters: characters.join(''), records: records.join('') };
}

function compile(folder, output) {
  const names = readdirSync(folder).filter((name) => /^[^.].*\.font$/.test(name));
  const fonts = names.sort().map((name) => [basename(name, '.font'), pack(readFont(join(folder, name)))]);
  const source = `// Made from fonts/ by scripts/compile-fonts.mjs. Edit the fonts, not this file.
export const packedFonts = ${JSON.stringify(Object.fromEntries(fonts), undefined, 2)};
`;
  if (existsSync(output) && readFileSync(output, 'utf8') === source) return;
  // A watcher or a test may be reading the old file.
  const draft = `${output}.${process.pid}.generated.ts`;
  writeFileSync(draft, source);
  renameSync(draft, output);
}

try {
  const [folder = here('../fonts'), output = here('../packages/graphics/src/built-in/fonts.generated.ts')] =
    process.argv.slice(2);
  compile(folder, output);
} catch (error) {
  if (!(error instanceof SourceError) && !error.syscall) throw error;
  console.error(error.message);
  process.exitCode = 1;
}
