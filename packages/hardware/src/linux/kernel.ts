/**
 * All that the transports ask of the operating system, so that tests can stand in for it. Calls block, and fail with an
 * error whose `code` is the errno's name.
 */
export interface Kernel {
  /** The names in a folder. Empty if it cannot be read. */
  list(folder: string): string[];
  /** A small file of sysfs. Undefined if it cannot be read. */
  readFile(path: string): Buffer | undefined;
  /** True if this user may read and write the device. It is not opened. */
  mayUse(path: string): boolean;
  /** Reads of a descriptor opened with `read` never block. */
  open(path: string, access: 'read' | 'write'): number;
  close(fd: number): void;
  ioctl(fd: number, request: number, argument: Buffer | number): void;
  /** Where a buffer lies in memory, for structures that point to another. */
  addressOf(buffer: Buffer): bigint;
  /** Returns the number of bytes, which is 0 if none are waiting. */
  read(fd: number, into: Buffer): number;
  write(fd: number, bytes: Uint8Array): void;
  /** Calls back whenever the descriptor is readable or broken. Returns the way to stop. */
  watch(fd: number, onReady: () => void): () => void;
  /** Calls back once. Returns the way to cancel. */
  after(delayMs: number, onTime: () => void): () => void;
  /** The monotonic clock, which also stamps GPIO events. */
  nowNs(): number;
  /** Blocks until `timeNs` at the earliest. */
  waitUntil(timeNs: number): void;
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A C string out of a structure, safe to print. */
export function textAt(struct: Buffer, start: number, size: number): string {
  return struct
    .toString('utf8', start, start + size)
    .split('\0')[0]
    .replace(/\p{Cc}/gu, '?');
}

/** The paths in a folder whose names match, in order of their numbers. */
export function devicesIn(kernel: Pick<Kernel, 'list'>, folder: string, pattern: RegExp): string[] {
  return kernel
    .list(folder)
    .filter((name) => pattern.test(name))
    .sort((one, other) => one.length - other.length || (one < other ? -1 : 1))
    .map((name) => `${folder}/${name}`);
}
