import { explainOpen } from './explain-open.js';
/** The descriptors, watches and timers of one open transport, so that one call releases them all. */
export class Claims {
  kernel;
  #onError;
  #descriptors = new Set();
  #stops = new Set();
  /** `onError` is told when a watch or timer throws, after everything has been released. */
  constructor(kernel, onError) {
    this.kernel = kernel;
    this.#onError = onError;
  }
  open(path, access) {
    try {
      return this.adopt(this.kernel.open(path, access));
    } catch (error) {
      throw explainOpen(this.kernel, path, error);
    }
  }
  /** Opens a device for one question only. */
  inspect(path, ask) {
    const fd = this.open(path, 'read');
    try {
      return ask(fd);
    } finally {
      this.#descriptors.delete(fd);
      this.kernel.close(fd);
    }
  }
  adopt(fd) {
    this.#descriptors.add(fd);
    return fd;
  }
  watch(fd, onReady) {
    this.#stops.add(this.kernel.watch(fd, () => this.#guard(onReady)));
  }
  after(delayMs, onTime) {
    const stop = this.kernel.after(delayMs, () => {
      this.#stops.delete(stop);
      this.#guard(onTime);
    });
    this.#stops.add(stop);
  }
  /** Claims of their own, which are also released with these. */
  child(onError) {
    const child = new Claims(this.kernel, onError);
    this.#stops.add(() => child.release());
    return child;
  }
  release() {
    for (const stop of this.#stops) stop();
    for (const fd of this.#descriptors) this.kernel.close(fd);
    this.#stops.clear();
    this.#descriptors.clear();
  }
  #guard(callback) {
    try {
      callback();
    } catch (error) {
      this.release();
      this.#onError(error);
    }
  }
}
