import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const ASSET = /\.(bdf|pcf|ttf|otf|woff2?|png|jpe?g|bmp|pbm|xbm)(\.gz)?$/i;

/**
 * The fonts and images that a source file names in quotes, looked for from each of `bases`. A name that is put
 * together as the app runs, `./icons/${name}.png`, brings every such file in its folder.
 */
export function findAssets(source: string, bases: readonly string[]): string[] {
  const names = source.split(/['"`]/).filter((name) => ASSET.test(name) && !name.includes('\n'));
  return names
    .flatMap((name) => bases.flatMap((base) => expand(base, name)))
    .filter((path) => existsSync(path) && statSync(path).isFile());
}

function expand(base: string, name: string): string[] {
  const hole = name.indexOf('${');
  if (hole < 0) return [resolve(base, name)];
  const folder = resolve(base, dirname(`${name.slice(0, hole)}x`));
  const ending = ASSET.exec(name)?.[0] ?? '';
  const files = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
  return files.filter((file) => file.endsWith(ending)).map((file) => join(folder, file));
}
