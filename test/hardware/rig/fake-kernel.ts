import type { Kernel } from '../../../packages/hardware/src/linux/kernel.js';

/** An open device. */
export interface Handle {
  ioctl?(request: number, argument: Buffer | number): void;
  write?(bytes: Uint8Array): void;
  /** Records that wait to be read. An error stands for a device that has gone. */
  readonly queue?: (Buffer | Error)[];
  close?(): void;
}

export const errno = (code: string): Error => Object.assign(new Error(code), { code });

/** Linux with a stepped clock. Calls take next to no time, so every wait has to come from the code under test. */
export class FakeKernel implements Kernel {
  readonly devices = new Map<string, () => Handle>();
  readonly files = new Map<string, Buffer>();
  readonly forbidden = new Set<string>();
  readonly handles = new Map<number, Handle>();
  readonly timers = new Set<{ atNs: number; onTime: () => void }>();
  readonly pointers: Buffer[] = [];
  timeNs = 0;
  /** How long the next call takes. */
  callNs = (): number => 1;
  readonly #watchers = new Map<number, () => void>();
  #nextFd = 3;

  list(folder: string): string[] {
    const inside = [...this.devices.keys()].filter((path) => path.startsWith(`${folder}/`));
    return inside.map((path) => path.slice(folder.length + 1));
  }

  readFile = (path: string): Buffer | undefined => this.files.get(path);
  mayUse = (path: string): boolean => !this.forbidden.has(path);
  nowNs = (): number => this.timeNs;
  addressOf = (buffer: Buffer): bigint => BigInt(this.pointers.push(buffer) - 1);

  open(path: string): number {
    const open = this.devices.get(path);
    if (!open) throw errno('ENOENT');
    if (this.forbidden.has(path)) throw errno('EACCES');
    return this.add(open());
  }

  add(handle: Handle): number {
    this.handles.set(this.#nextFd, handle);
    return this.#nextFd++;
  }

  close(fd: number): void {
    if (this.#watchers.has(fd)) throw new Error(`Descriptor ${fd} was closed while it was watched.`);
    this.#handle(fd).close?.();
    this.handles.delete(fd);
  }

  ioctl(fd: number, request: number, argument: Buffer | number): void {
    const { ioctl } = this.#handle(fd);
    if (!ioctl) throw errno('ENOTTY');
    ioctl(request, argument);
  }

  write(fd: number, bytes: Uint8Array): void {
    this.#handle(fd).write?.(bytes);
  }

  read(fd: number, into: Buffer): number {
    const record = this.#handle(fd).queue?.shift();
    if (record instanceof Error) throw record;
    return record?.copy(into) ?? 0;
  }

  watch(fd: number, onReady: () => void): () => void {
    this.#watchers.set(fd, onReady);
    return () => this.#watchers.delete(fd);
  }

  after(delayMs: number, onTime: () => void): () => void {
    const timer = { atNs: this.timeNs + delayMs * 1e6, onTime };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  waitUntil(timeNs: number): void {
    this.timeNs = Math.max(this.timeNs, timeNs);
  }

  /** Lets the event loop run for a while. */
  run(durationMs: number): void {
    const endNs = this.timeNs + durationMs * 1e6;
    for (;;) {
      const readable = [...this.#watchers].find(([fd]) => this.handles.get(fd)?.queue?.length);
      const [timer] = [...this.timers].sort((one, other) => one.atNs - other.atNs);
      if (readable) {
        readable[1]();
      } else if (timer && timer.atNs <= endNs) {
        this.timers.delete(timer);
        this.waitUntil(timer.atNs);
        timer.onTime();
      } else {
        break;
      }
    }
    this.waitUntil(endNs);
  }

  #handle(fd: number): Handle {
    this.timeNs += this.callNs();
    const handle = this.handles.get(fd);
    if (!handle) throw errno('EBADF');
    return handle;
  }
}
