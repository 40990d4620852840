import { NematicError } from '../error.js';
import { quote } from '../image/quote.js';

/** Gives the Unicode code point for one of a font's codes, if there is one. */
export type ToUnicode = (code: number) => number | undefined;

/** Charsets whose codes are code points. An icon font's have no other meaning, so they are taken as they are. */
const UNICODE = /^$|^(iso-?10646|unicode|iso-?8859-1$|iso646|(us-)?ascii)|fontspecific/;

/** X11 charsets, the WHATWG encoding for each, and the bits that turn a font's code into that encoding's. */
const LEGACY: readonly (readonly [charset: RegExp, encoding: string, bits?: number])[] = [
  [/^iso-?8859-(\d+)$/, 'iso-8859-$1'],
  [/^koi8-([ru])$/, 'koi8-$1'],
  [/^(?:microsoft|windows)-(?:cp)?(125\d)$/, 'windows-$1'],
  [/^(?:ibm|microsoft)-(?:cp)?866$/, 'ibm866'],
  [/^tis620.*/, 'windows-874'],
  [/^apple-roman$/, 'macintosh'],
  [/^jisx0201.*/, 'shift_jis'],
  [/^jisx0208.*/, 'euc-jp', 0x8080],
  [/^gb2312.*/, 'gbk', 0x8080],
  [/^gbk.*/, 'gbk'],
  [/^ksc5601\.19(87|89).*/, 'euc-kr', 0x8080],
  [/^big5.*/, 'big5'],
];

/** Where JIS X 0201 departs from ASCII, which its WHATWG encoding does not. */
const JIS_ROMAN: Readonly<Record<number, number>> = { 92: 0xa5, 126: 0x203e };

/** How to read the codes of a font that declares `charset`, such as `KOI8-R`. One that is not known is refused. */
export function unicodeMapping(charset: string, name: string): ToUnicode {
  const key = charset.toLowerCase();
  if (UNICODE.test(key)) return (code) => code;
  const [pattern, encoding = '', bits = 0] = LEGACY.find(([known]) => known.test(key)) ?? [];
  const decoder = pattern && decoderFor(key.replace(pattern, encoding));
  if (!decoder) {
    throw new NematicError(
      `${name} is encoded as ${quote(charset)}, which cannot be mapped to Unicode. Use its ISO10646-1 version.`,
    );
  }
  return (code) => {
    if (encoding === 'shift_jis' && code in JIS_ROMAN) return JIS_ROMAN[code];
    const bytes = code > 0xff ? Uint8Array.of((code | bits) >> 8, code | bits) : Uint8Array.of(code);
    // Unless it streams, Node 20 decodes windows-1252 as Latin-1.
    const text = decoder.decode(bytes, { stream: true }) + decoder.decode();
    return text.length === 1 && text !== '\ufffd' ? text.normalize().codePointAt(0) : undefined;
  };
}

function decoderFor(encoding: string): InstanceType<typeof TextDecoder> | undefined {
  try {
    return new TextDecoder(encoding);
  } catch {
    return undefined;
  }
}
