import { createRequire } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';

/** Starts device.worker, which lies beside this file both in the sources and in the bundle. */
export function startWorker(): Worker {
  // Line descriptors come from an ioctl, not from Node, which would warn when they are closed. The parent's own flags
  // stay behind, as some (--input-type, --eval) stop a worker from starting.
  const options = { trackUnmanagedFds: false, execArgv: [] };
  if (!import.meta.url.endsWith('.ts')) return new Worker(new URL('./device.worker.js', import.meta.url), options);

  // Node 20 cannot run the sources by itself, so the workspace's tsx loads them. Only its ES module can register hooks.
  const tsx = createRequire(import.meta.url)
    .resolve('tsx/esm/api')
    .replace(/\.cjs$/, '.mjs');
  const urls = [pathToFileURL(tsx), new URL('./device.worker.ts', import.meta.url)];
  const [loader, source] = urls.map((url) => `import(${JSON.stringify(url)})`);
  const tsconfig = fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url));
  const register = `register(${JSON.stringify({ tsconfig })})`;
  return new Worker(`${loader}.then(({ register }) => (${register}, ${source}))`, { ...options, eval: true });
}
