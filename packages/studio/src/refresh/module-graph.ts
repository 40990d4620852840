import { statSync } from 'node:fs';

export type Exports = Readonly<Record<string, unknown>>;

interface Entry {
  stamp: string;
  imports: readonly string[];
  /** The first build that can hold this file as it is now. */
  since: number;
  /** Present while the file's last evaluation still stands. */
  exports?: Exports;
}

/**
 * The app's own files: which imports which, and which have changed. Only a changed file and those that import it run
 * again, so that a store or a sensor in a file of its own lives on.
 */
export class ModuleGraph {
  readonly #entries = new Map<string, Entry>();
  #build = 0;

  has(path: string): boolean {
    return this.#entries.has(path);
  }

  /** Returns the new build's number. */
  startBuild(): number {
    return ++this.#build;
  }

  /** Call it before the file is read, so that a save in between counts as a change. */
  watch(path: string): void {
    if (!this.has(path)) this.#entries.set(path, { stamp: stampOf(path), imports: [], since: this.#build });
  }

  setImports(path: string, imports: readonly string[]): void {
    const entry = this.#entries.get(path);
    if (entry) entry.imports = imports;
  }

  /** An older build that finishes late has nothing to say about a file that has changed since. */
  setExports(path: string, build: number, exports: Exports): void {
    const entry = this.#entries.get(path);
    if (entry && build >= entry.since) entry.exports = exports;
  }

  exportsOf(path: string): Exports | undefined {
    return this.#entries.get(path)?.exports;
  }

  /** Looks at every file, and tells whether any has changed since the last look. */
  poll(): boolean {
    const stale = new Set<string>();
    for (const [path, entry] of this.#entries) {
      const stamp = stampOf(path);
      if (stamp !== entry.stamp) stale.add(path);
      entry.stamp = stamp;
    }
    for (const path of stale) {
      for (const [other, entry] of this.#entries) {
        if (other === path) Object.assign(entry, { exports: undefined, since: this.#build + 1 });
        else if (entry.imports.includes(path)) stale.add(other);
      }
    }
    return stale.size > 0;
  }

  /** Forgets the files that the app no longer imports. */
  prune(root: string): void {
    const used = new Set([root]);
    for (const path of used) for (const next of this.#entries.get(path)?.imports ?? []) used.add(next);
    for (const path of this.#entries.keys()) if (!used.has(path)) this.#entries.delete(path);
  }
}

function stampOf(path: string): string {
  try {
    const { ino, size, mtimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs}`;
  } catch {
    // Many editors save by removing the file and renaming another. The build says so if it stays away.
    return 'missing';
  }
}
