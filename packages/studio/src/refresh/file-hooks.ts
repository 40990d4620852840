import { BoundedCache } from '@nematic/graphics';
import refresh from 'react-refresh/runtime';
import type { Exports, ModuleGraph } from './module-graph.js';

const MAX_CONTEXTS = 1000;

/** React keeps a context's default in this field while nothing renders. */
interface Context {
  _currentValue: unknown;
}

/** What one of the app's files calls as it is evaluated. */
export interface FileHooks {
  register(type: unknown, name: string): void;
  signature(): unknown;
  /** A new context would remount all below its provider, so the first one stays, and takes the new default. */
  context(name: string, fresh: Context): Context;
  evaluated(exports: Exports): void;
  /** The exports of the file's earlier evaluation. */
  kept(): Exports | undefined;
}

export function createFileHooks(graph: ModuleGraph): (path: string, build: number) => FileHooks {
  const contexts = new BoundedCache<string, Context>(MAX_CONTEXTS);
  return (path, build) => ({
    register: (type, name) => refresh.register(type, `${path} ${name}`),
    signature: refresh.createSignatureFunctionForTransform,
    context(name, fresh) {
      const context = contexts.obtain(`${path} ${name}`, () => fresh);
      context._currentValue = fresh._currentValue;
      return context;
    },
    evaluated: (exports) => graph.setExports(path, build, exports),
    kept: () => graph.exportsOf(path),
  });
}
