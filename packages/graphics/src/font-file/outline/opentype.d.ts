/** The part of opentype.js 2.0 that is used here. The package has no types of its own. */
declare module 'opentype.js' {
  export interface PathCommand {
    readonly type: 'M' | 'L' | 'Q' | 'C' | 'Z';
    readonly x: number;
    readonly y: number;
    readonly x1: number;
    readonly y1: number;
    readonly x2: number;
    readonly y2: number;
  }

  export interface Glyph {
    readonly path: { readonly commands: readonly PathCommand[] };
  }

  export interface Font {
    readonly unitsPerEm: number;
    readonly ascender: number;
    readonly descender: number;
    readonly numberOfHMetrics: number;
    readonly glyphs: { glyphs: Record<number, unknown>; get(index: number): Glyph };
    readonly kerningPairs: Readonly<Record<string, number | undefined>>;
    readonly tables: { readonly cmap: { readonly glyphIndexMap: Readonly<Record<number, number | undefined>> } };
    getEnglishName(name: string): string | undefined;
  }

  const opentype: { parse(file: ArrayBuffer, options: { lowMemory: boolean }): Font };
  export default opentype;
}
