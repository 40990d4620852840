import fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';

/** Process numbers are used again, so a temporary file this old is stale even if its number is in use. */
const STALE_MS = 600_000;
const PERMISSION_BITS = 0o7777;

/**
 * New content for a file, written beside it. It takes the file's place in one rename once it is on the disk, so a
 * kill or a power cut leaves the old file or the new.
 */
export class Replacement {
  readonly #target: string;
  readonly #temporary: string;
  readonly #fd: number;
  #cancelled = false;

  /** `like` gives the mode and the owner. */
  constructor(target: string, text: string, like: fs.Stats | undefined) {
    this.#target = target;
    this.#temporary = join(dirname(target), `.${basename(target)}.${process.pid}.tmp`);
    fs.mkdirSync(dirname(target), { recursive: true });
    removeStale(target);
    this.#fd = fs.openSync(this.#temporary, 'wx', like ? 0o600 : 0o666);
    try {
      // Only root may give a file away, and FAT has neither owners nor modes.
      if (like) attempt(() => fs.fchownSync(this.#fd, like.uid, like.gid));
      if (like) attempt(() => fs.fchmodSync(this.#fd, like.mode & PERMISSION_BITS));
      fs.writeFileSync(this.#fd, text);
    } catch (error) {
      fs.closeSync(this.#fd);
      this.cancel();
      throw error;
    }
  }

  commitNow(): void {
    try {
      fs.fsyncSync(this.#fd);
    } catch (error) {
      this.cancel();
      throw error;
    } finally {
      fs.closeSync(this.#fd);
    }
    this.#rename();
    const folder = attempt(() => fs.openSync(dirname(this.#target), 'r'));
    if (folder === undefined) return;
    // Windows and some network file systems cannot sync a folder.
    attempt(() => fs.fsyncSync(folder));
    fs.closeSync(folder);
  }

  /**
   * Waits for the disk off the main thread, as an SD card can take long enough to freeze the display. The rename stays
   * on it, so that it cannot land after a later `commitNow`.
   */
  async commit(): Promise<void> {
    const sync = promisify(fs.fsync);
    try {
      await sync(this.#fd);
    } catch (error) {
      this.cancel();
      throw error;
    } finally {
      fs.closeSync(this.#fd);
    }
    if (this.#cancelled) return;
    this.#rename();
    const folder = attempt(() => fs.openSync(dirname(this.#target), 'r'));
    if (folder === undefined) return;
    await sync(folder).catch(() => {});
    fs.closeSync(folder);
  }

  cancel(): void {
    if (!this.#cancelled) attempt(() => fs.unlinkSync(this.#temporary));
    this.#cancelled = true;
  }

  #rename(): void {
    try {
      fs.renameSync(this.#temporary, this.#target);
    } catch (error) {
      this.cancel();
      throw error;
    }
  }
}

/** Removes the temporary files that killed processes left. */
function removeStale(target: string): void {
  const prefix = `.${basename(target)}.`;
  for (const name of attempt(() => fs.readdirSync(dirname(target))) ?? []) {
    const pid = name.startsWith(prefix) ? Number(/^(\d+)\.tmp$/.exec(name.slice(prefix.length))?.[1]) : 0;
    if (!pid) continue;
    const path = join(dirname(target), name);
    attempt(() => {
      const old = Math.abs(Date.now() - fs.lstatSync(path).mtimeMs) > STALE_MS;
      if (old || pid === process.pid || !isRunning(pid)) fs.unlinkSync(path);
    });
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** For steps whose failure does not put the content at risk. */
function attempt<Result>(step: () => Result): Result | undefined {
  try {
    return step();
  } catch {
    return undefined;
  }
}
