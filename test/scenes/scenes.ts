import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { type Bitmap, decodePbm } from '@nematic/graphics';

/** The figures of budgets.tsv are for pictures 11 to 30. */
export const FIRST_MEASURED = 11;

/** The modules that play the 128x64 scenes without having budgets of their own. */
export const OTHER_128X64 = ['ssd1306-128x64', 'sh1106-128x64', 'st7565-128x64', 'st7920-128x64'];

/** A row of budgets.tsv. */
export interface Scene {
  readonly module: string;
  readonly scene: string;
  /** Absent where no peer can show the scene. */
  readonly peer?: { readonly name: string; readonly writes: number };
  readonly plainDelta: number;
  readonly budget: number;
}

export const SCENES: readonly Scene[] = readFileSync(new URL('budgets.tsv', import.meta.url), 'utf8')
  .trim()
  .split(/\r?\n/)
  .slice(1)
  .map((line) => {
    const [module, scene, peer, peerWrites, plainDelta, budget] = line.split('\t');
    return {
      module,
      scene,
      ...(peer === '-' ? {} : { peer: { name: peer, writes: Number(peerWrites) } }),
      plainDelta: Number(plainDelta),
      budget: Number(budget),
    };
  });

export const SCENES_128X64: readonly Scene[] = SCENES.filter(({ module }) => module === 'pg12864wrm');

export function readPictures({ module, scene }: Scene): Bitmap[] {
  const name = `${module}/${scene}.pbm.gz`;
  return decodePbm(gunzipSync(readFileSync(new URL(name, import.meta.url))), name);
}

/** The total of a figure for each picture, from picture `first` on. */
export function sumFrom(first: number, figures: readonly number[]): number {
  return figures.slice(first).reduce((sum, figure) => sum + figure, 0);
}
