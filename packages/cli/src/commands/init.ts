import { lstat, readdir, readFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { NematicError } from '@nematic/graphics';
import { writeOutput } from '../files.js';
import { ownDependency, VENDORED } from '../init/own-dependency.js';
import { TEMPLATE } from '../package-root.js';

const MODULE = 'hd44780-20x4';

export async function init(dir: string): Promise<void> {
  const files = new Map<string, string | Uint8Array>();
  // Template files end in .txt, so that npm and editors do not take them for the package's own.
  for (const name of await readdir(TEMPLATE))
    files.set(name.replace(/\.txt$/, ''), await readFile(new URL(name, TEMPLATE)));
  const { spec, tarball } = await ownDependency();
  files.set('package.json', `${JSON.stringify(manifest(dir, spec), null, 2)}\n`);
  if (tarball) files.set(VENDORED, tarball);

  const present: string[] = [];
  for (const name of files.keys()) if (await lstat(join(dir, name)).catch(() => undefined)) present.push(name);
  // A repository often starts with these two, and the project works without ours.
  const clashes = present.filter((name) => name !== 'README.md' && name !== '.gitignore');
  if (clashes.length > 0)
    throw new NematicError(
      `${dir} already has ${clashes.join(', ')}. Nothing was written. Name a new or empty folder.`,
    );
  for (const [name, content] of files) if (!present.includes(name)) await writeOutput(join(dir, name), content);

  const kept = present.length > 0 ? ` Your ${present.join(' and ')} stayed.` : '';
  console.log(`Made a project in ${resolve(dir)}.${kept} In that folder, run:\n\n  npm install\n  npm run dev`);
}

function manifest(dir: string, nematic: string): object {
  const name = basename(resolve(dir))
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-')
    .replace(/^-|-$/g, '');
  return {
    name: name === '' || name === 'nematic' ? 'my-panel' : name,
    private: true,
    type: 'module',
    scripts: {
      dev: `nematic dev app.tsx --module ${MODULE}`,
      start: `nematic run app.tsx --module ${MODULE}`,
      test: 'tsc && tsx --test app.test.tsx',
      build: `nematic build app.tsx --module ${MODULE}`,
    },
    dependencies: { nematic, react: '^19.3.0' },
    devDependencies: { '@types/node': '^20.19.0', '@types/react': '^19.3.0', tsx: '^4.20.0', typescript: '^7.1.0' },
  };
}
