import { accessSync, closeSync, constants, openSync, readdirSync, readFileSync, readSync, writeSync } from 'node:fs';
import { performance } from 'node:perf_hooks';
import { getSystemErrorName } from 'node:util';
import { codeOf } from './kernel.js';
import { loadKoffi } from './load-koffi.js';

/** A sleep overshoots by about 70 us, so the end of a wait is spent watching the clock. */
const SPIN_NS = 150_000;
/** The running kernel, through koffi. */
export async function loadKernel() {
  const koffi = await loadKoffi();
  // Node's own process has the C library, whether that is glibc or musl.
  const libc = koffi.load(null);
  const ioctlPointer = libc.func('int ioctl(int, unsigned long, void *)');
  const ioctlValue = libc.func('int ioctl(int, unsigned long, unsigned long)');
  return {
    ...monotonicClock(),
    list: (folder) => attempt(() => readdirSync(folder)) ?? [],
    readFile: (path) => attempt(() => readFileSync(path)),
    mayUse: (path) => attempt(() => accessSync(path, constants.R_OK | constants.W_OK) ?? true) ?? false,
    open: (path, access) =>
      openSync(path, access === 'read' ? constants.O_RDONLY | constants.O_NONBLOCK : constants.O_RDWR),
    close: closeSync,
    ioctl(fd, request, argument) {
      if ((typeof argument === 'number' ? ioctlValue : ioctlPointer)(fd, request, argument) >= 0) return;
      const code = getSystemErrorName(-koffi.errno());
      throw Object.assign(new Error(`${code}: ioctl 0x${request.toString(16)}`), { code });
    },
    addressOf: (buffer) => koffi.address(buffer),
    read(fd, into) {
      try {
        return readSync(fd, into);
      } catch (error) {
        if (codeOf(error) === 'EAGAIN') return 0;
        throw error;
      }
    },
    write(fd, bytes) {
      if (writeSync(fd, bytes) < bytes.length) throw Object.assign(new Error('EIO: short write'), { code: 'EIO' });
    },
    watch(fd, onReady) {
      // koffi does not document this call, which is why its version is pinned.
      const poll = koffi.node.poll(fd, { readable: true }, () => onReady());
      return () => poll.close();
    },
    after(delayMs, onTime) {
      const timer = setTimeout(onTime, delayMs);
      return () => clearTimeout(timer);
    },
  };
}
function monotonicClock() {
  // hrtime is the kernel's clock, but makes a BigInt at every call.
  const originNs = Number(process.hrtime.bigint()) - performance.now() * 1e6;
  const nowNs = () => originNs + performance.now() * 1e6;
  const neverSignalled = new Int32Array(new SharedArrayBuffer(4));
  return {
    nowNs,
    waitUntil(timeNs) {
      for (let leftNs = timeNs - nowNs(); leftNs > 0; leftNs = timeNs - nowNs()) {
        if (leftNs > 2 * SPIN_NS) Atomics.wait(neverSignalled, 0, 0, (leftNs - SPIN_NS) / 1e6);
      }
    },
  };
}
function attempt(read) {
  try {
    return read();
  } catch {
    return undefined;
  }
}
