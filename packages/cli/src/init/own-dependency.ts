import { execSync } from 'node:child_process';
import { cp, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, sep } from 'node:path';
import { NematicError } from '@nematic/graphics';
import { packageRoot } from '../package-root.js';

export const VENDORED = 'vendor/nematic.tgz';

/**
 * How a new project can depend on this very Nematic. A URL or version that it was installed by is used again. A
 * tarball or checkout may be gone by the time that the project reaches its device, so the project gets a copy.
 */
export async function ownDependency(): Promise<{ spec: string; tarball?: Uint8Array }> {
  const root = packageRoot();
  const own = await readManifest(root);
  if (own?.name !== 'nematic') return { spec: `^${own?.version}` };
  const [project, inside] = root.split(`${sep}node_modules${sep}`);
  const installer = inside === undefined ? undefined : await readManifest(project);
  const spec = installer?.dependencies?.nematic ?? installer?.devDependencies?.nematic;
  if (spec && !/^(file:|link:|workspace:|[./]|~\/|[a-z]:\\)/i.test(spec)) return { spec };
  return { spec: `file:${VENDORED}`, tarball: await pack(root, own) };
}

interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly devDependencies?: Readonly<Record<string, string>>;
}

function readManifest(folder: string): Promise<Manifest | undefined> {
  return readFile(join(folder, 'package.json'), 'utf8')
    .then(JSON.parse)
    .catch(() => undefined);
}

async function pack(root: string, manifest: Manifest): Promise<Uint8Array> {
  const folder = await mkdtemp(join(tmpdir(), 'nematic-pack-'));
  try {
    for (const name of ['dist', 'LICENSE']) await cp(join(root, name), join(folder, name), { recursive: true });
    // It is built already, and the scripts that built it are not part of it.
    await writeFile(
      join(folder, 'package.json'),
      JSON.stringify({ ...manifest, scripts: undefined, devDependencies: undefined }, null, 2),
    );
    execSync('npm pack --silent', { cwd: folder, stdio: 'pipe' });
    return await readFile(join(folder, `nematic-${manifest.version}.tgz`));
  } catch (cause) {
    throw new NematicError('Could not pack a copy of nematic for the project. Check that "npm" runs.', { cause });
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
