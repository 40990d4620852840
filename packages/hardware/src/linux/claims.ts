import { explainOpen } from './explain-open.js';
import type { Kernel } from './kernel.js';

/** The descriptors, watches and timers of one open transport, so that one call releases them all. */
export class Claims {
  readonly kernel: Kernel;
  readonly #onError: (error: Error) => void;
  readonly #descriptors = new Set<number>();
  readonly #stops = new Set<() => void>();

  /** `onError` is told when a watch or timer throws, after everything has been released. */
  constructor(kernel: Kernel, onError: (error: Error) => void) {
    this.kernel = kernel;
    this.#onError = onError;
  }

  open(path: string, access: 'read' | 'write'): number {
    try {
      return this.adopt(this.kernel.open(path, access));
    } catch (error) {
      throw explainOpen(this.kernel, path, error);
    }
  }

  /** Opens a device for one question only. */
  inspect<Answer>(path: string, ask: (fd: number) => Answer): Answer {
    const fd = this.open(path, 'read');
    try {
      return ask(fd);
    } finally {
      this.#descriptors.delete(fd);
      this.kernel.close(fd);
    }
  }

  adopt(fd: number): number {
    this.#descriptors.add(fd);
    return fd;
  }

  watch(fd: number, onReady: () => void): void {
    this.#stops.add(this.kernel.watch(fd, () => this.#guard(onReady)));
  }

  after(delayMs: number, onTime: () => void): void {
    const stop = this.kernel.after(delayMs, () => {
      this.#stops.delete(stop);
      this.#guard(onTime);
    });
    this.#stops.add(stop);
  }

  /** Claims of their own, which are also released with these. */
  child(onError: (error: Error) => void): Claims {
    const child = new Claims(this.kernel, onError);
    this.#stops.add(() => child.release());
    return child;
  }

  release(): void {
    for (const stop of this.#stops) stop();
    for (const fd of this.#descriptors) this.kernel.close(fd);
    this.#stops.clear();
    this.#descriptors.clear();
  }

  #guard(callback: () => void): void {
    try {
      callback();
    } catch (error) {
      this.release();
      this.#onError(error as Error);
    }
  }
}
