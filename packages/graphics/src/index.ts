export { Bitmap, type Ink } from './bitmap.js';
export { BoundedCache } from './bounded-cache.js';
export { decodeText } from './decode-text.js';
export { NematicError } from './error.js';
export type { Font, Glyph } from './font.js';
export { contains, intersect, isEmpty, overlaps, type Rect, union } from './rect.js';
export type { PlacedGlyph, TextLayout, TextLine, TextOptions, TextRun } from './text/text-layout.js';
