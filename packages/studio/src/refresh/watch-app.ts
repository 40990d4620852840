import { realpath } from 'node:fs/promises';
import { type ComponentType, createElement, type ReactElement } from 'react';
import refresh from 'react-refresh/runtime';
import { appComponent, checkSourceFile, importBundle } from '../app/bundle-app.js';
import { ModuleGraph } from './module-graph.js';
import { RefreshBundler } from './refresh-bundler.js';

/** Polling sees every kind of save, on every kind of file system, and an app has few files. */
const POLL_MS = 60;
/** A build may fail for want of a file or a package, which nothing is watching yet. */
const RETRY_MS = 700;

export interface AppListener {
  /** The app has loaded, and is about to be shown. */
  onLoad(): void;
  show(app: ReactElement): void;
  onError(error: unknown): void;
}

export interface AppWatcher {
  /** Whether an absolute path is one of the app's own files. */
  owns(path: string): boolean;
  close(): Promise<void>;
}

/** Loads an app, and again whenever one of its files is saved. Mounted components keep their state. */
export async function watchApp(file: string, listener: AppListener): Promise<AppWatcher> {
  await checkSourceFile(file);
  const entry = await realpath(file);
  const graph = new ModuleGraph();
  const bundler = new RefreshBundler(entry, graph);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dueMs = 0;
  /** The bundle that should be on show. One that is overtaken while it is evaluated is dropped. */
  let newest: string | undefined;
  let closed = false;

  function show(App: ComponentType): void {
    // The transform passes over a default export that has no name.
    refresh.register(App, `${entry} default`);
    listener.onLoad();
    refresh.performReactRefresh();
    listener.show(createElement(App));
  }

  async function evaluate(code: string): Promise<void> {
    newest = code;
    try {
      const exports = await importBundle(code);
      if (code === newest && !closed) show(appComponent(exports, file));
    } catch (error) {
      if (code === newest && !closed) listener.onError(error);
    }
  }

  async function build(): Promise<void> {
    dueMs = Infinity;
    newest = undefined;
    try {
      await checkSourceFile(file);
      const code = await bundler.bundle();
      // Not awaited: the next save must be able to mend a top-level `await` that never ends.
      if (!closed) evaluate(code);
    } catch (error) {
      dueMs = performance.now() + RETRY_MS;
      if (!closed) listener.onError(error);
    }
  }

  async function look(): Promise<void> {
    // A build waits for a look that finds nothing new, so as not to read a file that is half written.
    if (graph.poll()) dueMs = 0;
    else if (performance.now() >= dueMs) await build();
    if (closed) return;
    timer = setTimeout(() => {
      looking = look();
    }, POLL_MS);
  }

  graph.watch(entry);
  let looking = look();
  return {
    owns: (path) => graph.has(path),
    async close() {
      closed = true;
      clearTimeout(timer);
      await looking;
    },
  };
}
