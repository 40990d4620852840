import type { DisplayInfo } from '@nematic/renderer';

/** `small` has no room for frames, `medium` is about 128x64, and `large` has room for fingers. */
export type Size = 'cells' | 'small' | 'medium' | 'large';

export function sizeOf({ cells, width, height, columns, rows }: DisplayInfo): Size {
  if (cells) return 'cells';
  if (Math.min(width, height) >= 200) return 'large';
  return rows >= 7 && columns >= 16 ? 'medium' : 'small';
}
