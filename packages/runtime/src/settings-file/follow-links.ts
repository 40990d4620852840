import { readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** Linux gives up at the same count. A loop is then reported by whatever opens the path. */
const MAX_LINKS = 40;

/** Where a path really leads. Unlike `realpath` it also follows a link to a file that does not exist yet. */
export function followLinks(path: string): string {
  let at = resolve(path);
  try {
    for (let count = 0; count < MAX_LINKS; count++) {
      at = join(realpathSync(dirname(at)), basename(at));
      at = resolve(dirname(at), readlinkSync(at));
    }
  } catch {
    // It is not a link, or not there.
  }
  return at;
}
