import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { decodeText } from '@nematic/graphics';
import { build, type Metafile, type Plugin } from 'esbuild';
import { appBuildOptions } from '../app/bundle-app.js';
import { UNREADABLE } from '../app/code-page-check.js';
import { SOURCE_FILES } from '../app/read-app-source.js';
import { addRefresh } from './add-refresh.js';
import { createFileHooks } from './file-hooks.js';
import type { ModuleGraph } from './module-graph.js';

const KEPT = 'nematic-kept';

/** Bundles the files that must run again. Each of the others is stood in for by its earlier exports. */
export class RefreshBundler {
  readonly #entry: string;
  readonly #graph: ModuleGraph;
  /** Bundles reach their hooks through a global. */
  readonly #key = `nematic.refresh:${randomUUID()}`;

  constructor(entry: string, graph: ModuleGraph) {
    this.#entry = entry;
    this.#graph = graph;
    Object.assign(globalThis, { [Symbol.for(this.#key)]: createFileHooks(graph) });
  }

  async bundle(): Promise<string> {
    const options = appBuildOptions(this.#entry);
    const compiled = new Set<string>();
    const plugins = [this.#plugin(this.#graph.startBuild(), compiled), ...options.plugins];
    try {
      const { outputFiles, metafile } = await build({ ...options, plugins, metafile: true, absWorkingDir: resolve() });
      this.#noteImports(metafile, compiled);
      return outputFiles[0].text;
    } catch (error) {
      // These lines are those of the transformed code. A plain build throws the same error with the user's own.
      await build(options);
      throw error;
    }
  }

  #plugin(number: number, compiled: Set<string>): Plugin {
    const graph = this.#graph;
    const hooksOf = (path: string): string =>
      `globalThis[Symbol.for('${this.#key}')](${JSON.stringify(path)}, ${number})`;
    return {
      name: 'fast-refresh',
      setup({ onLoad, onResolve }) {
        onLoad({ filter: /./, namespace: 'file' }, async ({ path }) => {
          const kept = graph.exportsOf(path);
          if (kept) return { contents: reexport(Object.keys(kept)), loader: 'js', pluginData: path };
          graph.watch(path);
          compiled.add(path);
          if (!SOURCE_FILES.test(path)) return undefined;
          const source = decodeText(await readFile(path));
          const contents = source.includes(UNREADABLE) ? undefined : addRefresh(path, source, hooksOf(path));
          // What cannot be transformed is left to the usual loader, which also words the syntax errors.
          if (contents === undefined) return undefined;
          // The types are gone, but only in TypeScript may a file re-export a name that turns out to be one.
          return { contents, loader: /\.[cm]?tsx?$/i.test(path) ? 'ts' : 'js' };
        });
        onResolve({ filter: new RegExp(`^${KEPT}$`) }, ({ pluginData }) => ({ path: pluginData, namespace: KEPT }));
        // Through CommonJS each use of an export is a look-up, so that `export let` stays live.
        onLoad({ filter: /./, namespace: KEPT }, ({ path }) => ({
          contents: `const kept = ${hooksOf(path)}.kept();
            for (const name in kept) Object.defineProperty(exports, '$' + name, { get: () => kept[name] });`,
        }));
      },
    };
  }

  #noteImports({ inputs }: Metafile, compiled: Set<string>): void {
    for (const [name, { imports }] of Object.entries(inputs)) {
      const paths = imports.filter(({ external }) => !external).map(({ path }) => resolve(path));
      if (compiled.has(resolve(name))) this.#graph.setImports(resolve(name), paths);
    }
    this.#graph.prune(this.#entry);
  }
}

function reexport(names: readonly string[]): string {
  const list = names.map((name) => `${JSON.stringify(`$${name}`)} as ${JSON.stringify(name)}`);
  return `export { ${list.join(', ')} } from '${KEPT}';`;
}
