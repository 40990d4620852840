/** Intl.Segmenter takes time in proportion to its whole input for each segment, so it is fed this much at once. */
const WINDOW = 128;

let segmenter: Intl.Segmenter | undefined;

/** Whether a UTF-16 unit is already composed, and never joins a neighbour of this same kind (CRLF aside). */
export function standsAlone(code: number): boolean {
  if (code < 0x300) return true; // Latin, up to the combining marks
  if (code < 0x2010) return code >= 0x388 && code <= 0x482; // Greek and Cyrillic
  if (code < 0x2190) return code <= 0x2027 || (code >= 0x20a0 && code <= 0x20bf); // punctuation and currencies
  if (code < 0x2800) return code !== 0x2329 && code !== 0x232a; // symbols, but for two that NFC replaces
  return code >= 0x4e00 && code <= 0x9fff; // ideographs
}

/** Where each grapheme ends, from `start` up to the next place where two characters that stand alone meet. */
export function graphemeEnds(text: string, start: number): number[] {
  let stop = start + 1;
  while (stop < text.length && !(standsAlone(text.charCodeAt(stop - 1)) && standsAlone(text.charCodeAt(stop)))) stop++;
  if (text[stop - 1] === '\r' && text[stop] === '\n') stop++;

  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  const ends: number[] = [];
  let size = WINDOW;
  for (let from = start; from < stop; ) {
    let to = Math.min(stop, from + size);
    if ((text.codePointAt(to - 1) ?? 0) > 0xffff) to++;
    const found = ends.length;
    for (const { index } of segmenter.segment(text.slice(from, to))) {
      if (index > 0) ends.push(from + index);
      if (index > WINDOW) break;
    }
    if (ends.length > found) {
      // The window may have cut its last grapheme short, so the next one starts there.
      from = ends[ends.length - 1];
      size = WINDOW;
    } else if (to >= stop) {
      ends.push(stop);
      from = stop;
    } else size *= 2;
  }
  return ends;
}
