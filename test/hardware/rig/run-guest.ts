import { execFile, execFileSync } from 'node:child_process';
import { chmodSync, cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { gunzipSync } from 'node:zlib';
import { build } from 'esbuild';

const inRepo = (path: string): string => fileURLToPath(new URL(`../../../${path}`, import.meta.url));
const KERNEL = inRepo('.cache/hardware/kernel');
const TIMEOUT_MS = 800_000;

/**
 * Boots Linux under QEMU and runs programs from test/hardware/guest in it, starting with the one called `main`.
 * Returns what that wrote to /results.json.
 */
export async function runGuest(programs: { main: string } & Record<string, string>): Promise<unknown> {
  if (!existsSync(join(KERNEL, 'stamp')))
    throw new Error('There is no test kernel. Run scripts/install-hardware-tools.sh.');
  const folder = mkdtempSync(join(tmpdir(), 'nematic-guest-'));
  const [root, initrd, output] = ['root', 'initrd', 'output'].map((name) => join(folder, name));
  try {
    addSystem(root);
    await addPrograms(root, programs);
    execFileSync('sh', ['-c', 'find . | cpio --quiet -o -H newc -R 0:0 >"$0"', initrd], { cwd: root });
    const machine = '-accel tcg -cpu max -m 1536 -nodefaults -nic none -display none -no-reboot -serial stdio'.split(
      ' ',
    );
    const boot = [
      '-kernel',
      join(KERNEL, 'vmlinuz'),
      '-initrd',
      initrd,
      '-append',
      'console=ttyS0 loglevel=1 panic=-1',
    ];
    const { stdout } = await promisify(execFile)(
      'qemu-system-x86_64',
      [...machine, '-serial', `file:${output}`, ...boot],
      {
        timeout: TIMEOUT_MS,
      },
    );
    if (!stdout.includes('ended with status 0.') || /Warning:|nematic:/.test(stdout))
      throw new Error(`The guest said:\n${stdout}`);
    return JSON.parse(gunzipSync(Buffer.from(readFileSync(output, 'utf8'), 'base64')).toString());
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** busybox, this Node with its libraries, koffi and the kernel's modules. */
function addSystem(root: string): void {
  const add = (from: string, to: string): void => cpSync(from, join(root, to), { recursive: true, dereference: true });
  for (const empty of ['proc', 'sys', 'dev']) mkdirSync(join(root, empty), { recursive: true });
  add('/bin/busybox', 'bin/busybox');
  add(process.execPath, 'bin/node');
  for (const library of execFileSync('ldd', [process.execPath], { encoding: 'utf8' }).match(/\/\S+/g) ?? []) {
    add(library, library);
  }
  add(KERNEL, 'modules');
  add(inRepo('test/hardware/guest/init.sh'), 'init');
  chmodSync(join(root, 'init'), 0o755);

  const koffi = createRequire(import.meta.url).resolve('koffi');
  const binary = '@koromix/koffi-linux-x64';
  add(dirname(koffi), 'app/node_modules/koffi');
  add(dirname(createRequire(koffi).resolve(binary)), `app/node_modules/${binary}`);
}

/** Flat files with the worker beside them, as in the published package. */
async function addPrograms(root: string, programs: Record<string, string>): Promise<void> {
  const entries = Object.entries(programs).map(([name, file]) => [name, inRepo(`test/hardware/guest/${file}`)]);
  await build({
    entryPoints: { ...Object.fromEntries(entries), 'device.worker': inRepo('packages/hardware/src/device.worker.ts') },
    outdir: join(root, 'app/lib'),
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    // Its main file is UMD, which cannot be bundled.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    absWorkingDir: inRepo(''),
    external: ['koffi', 'serialport', 'esbuild'],
    tsconfig: inRepo('tsconfig.base.json'),
    define: { 'process.env.NODE_ENV': '"production"' },
    banner: {
      js: "import { createRequire as makeRequire } from 'node:module'; const require = makeRequire(import.meta.url);",
    },
    logLevel: 'error',
  });
  writeFileSync(join(root, 'app/package.json'), '{ "type": "module" }');
}
