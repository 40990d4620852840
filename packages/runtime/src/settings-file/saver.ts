import { beforeStop } from '../before-stop.js';
import type { Replacement } from './replacement.js';
import type { SettingsFile } from './settings-file.js';

/** A write waits for this much quiet, but no longer than `LATEST_MS` from the first unsaved change. */
const QUIET_MS = 2000;
const LATEST_MS = 30_000;
const RETRY_MS = 30_000;

/** Gathers changes, and gets them to the file: after a pause, or before the process ends. */
export class Saver {
  /** The JSON of each setting that is not on the disk yet. */
  readonly unsaved: Map<string, string> = new Map();
  /** Keys whose value in the file was of the wrong type, and is to be kept when it is replaced. */
  readonly misfits: Set<string> = new Set();
  readonly #file: SettingsFile;
  readonly #report: (message: string) => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #dueMs: number | undefined;
  #writing: Replacement | undefined;
  #failing = false;
  #open = false;
  #withdraw: (() => void) | undefined;

  constructor(file: SettingsFile, report: (message: string) => void) {
    this.#file = file;
    this.#report = report;
  }

  add(key: string, json: string): void {
    this.unsaved.set(key, json);
    this.#open = true;
    this.#guard();
    const now = performance.now();
    this.#dueMs ??= now + LATEST_MS;
    const left = this.#dueMs - now;
    this.#wait(this.#failing ? left : Math.min(QUIET_MS, left));
  }

  /** Saves now, and lets go of the process as soon as nothing is unsaved. */
  close(): void {
    this.#open = false;
    this.#flush();
  }

  readonly #flush = (): void => {
    this.#writing?.cancel();
    this.#writing = undefined;
    const changes = this.#begin();
    try {
      if (changes.size > 0) this.#file.prepare(changes, this.misfits)?.commitNow();
      this.#saved(changes);
    } catch (error) {
      this.#failed(error);
    }
  };

  async #save(): Promise<void> {
    if (this.#writing) return this.#wait(QUIET_MS);
    const changes = this.#begin();
    let writing: Replacement | undefined;
    try {
      writing = this.#file.prepare(changes, this.misfits);
      this.#writing = writing;
      if (writing) await writing.commit();
      if (this.#writing === writing) this.#saved(changes);
    } catch (error) {
      if (this.#writing === writing) this.#failed(error);
    }
    if (this.#writing === writing) this.#writing = undefined;
  }

  #begin(): Map<string, string> {
    clearTimeout(this.#timer);
    this.#dueMs = undefined;
    return new Map(this.unsaved);
  }

  #saved(changes: ReadonlyMap<string, string>): void {
    for (const [key, json] of changes) {
      this.misfits.delete(key);
      if (this.unsaved.get(key) === json) this.unsaved.delete(key);
    }
    if (this.#failing) this.#report(`${this.#file.path} is saved again.`);
    this.#failing = false;
    if (this.#open || this.unsaved.size > 0) return;
    process.off('exit', this.#flush);
    this.#withdraw?.();
    this.#withdraw = undefined;
  }

  #failed(error: unknown): void {
    const why = (error as Error).message;
    if (!this.#failing)
      this.#report(
        `Cannot save ${this.#file.path} (${why}). The app goes on, and tries again every ${RETRY_MS / 1000} s.`,
      );
    this.#failing = true;
    this.#dueMs = performance.now() + RETRY_MS;
    this.#wait(RETRY_MS);
  }

  #wait(ms: number): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#save(), Math.max(0, ms));
    this.#timer.unref();
  }

  /** The listeners stay between writes: Node loses a signal that arrives just as its last listener is removed. */
  #guard(): void {
    if (this.#withdraw) return;
    process.off('exit', this.#flush).on('exit', this.#flush);
    this.#withdraw = beforeStop(() => {
      // An app that handles the signal itself may live on, and its next change then asks again.
      this.#withdraw = undefined;
      this.#flush();
    });
  }
}
