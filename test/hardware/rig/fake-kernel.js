export const errno = (code) => Object.assign(new Error(code), { code });
/** Linux with a stepped clock. Calls take next to no time, so every wait has to come from the code under test. */
export class FakeKernel {
  devices = new Map();
  files = new Map();
  forbidden = new Set();
  handles = new Map();
  timers = new Set();
  pointers = [];
  timeNs = 0;
  /** How long the next call takes. */
  callNs = () => 1;
  #watchers = new Map();
  #nextFd = 3;
  list(folder) {
    const inside = [...this.devices.keys()].filter((path) => path.startsWith(`${folder}/`));
    return inside.map((path) => path.slice(folder.length + 1));
  }
  readFile = (path) => this.files.get(path);
  mayUse = (path) => !this.forbidden.has(path);
  nowNs = () => this.timeNs;
  addressOf = (buffer) => BigInt(this.pointers.push(buffer) - 1);
  open(path) {
    const open = this.devices.get(path);
    if (!open) throw errno('ENOENT');
    if (this.forbidden.has(path)) throw errno('EACCES');
    return this.add(open());
  }
  add(handle) {
    this.handles.set(this.#nextFd, handle);
    return this.#nextFd++;
  }
  close(fd) {
    if (this.#watchers.has(fd)) throw new Error(`Descriptor ${fd} was closed while it was watched.`);
    this.#handle(fd).close?.();
    this.handles.delete(fd);
  }
  ioctl(fd, request, argument) {
    const { ioctl } = this.#handle(fd);
    if (!ioctl) throw errno('ENOTTY');
    ioctl(request, argument);
  }
  write(fd, bytes) {
    this.#handle(fd).write?.(bytes);
  }
  read(fd, into) {
    const record = this.#handle(fd).queue?.shift();
    if (record instanceof Error) throw record;
    return record?.copy(into) ?? 0;
  }
  watch(fd, onReady) {
    this.#watchers.set(fd, onReady);
    return () => this.#watchers.delete(fd);
  }
  after(delayMs, onTime) {
    const timer = { atNs: this.timeNs + delayMs * 1e6, onTime };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }
  waitUntil(timeNs) {
    this.timeNs = Math.max(this.timeNs, timeNs);
  }
  /** Lets the event loop run for a while. */
  run(durationMs) {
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
  #handle(fd) {
    this.timeNs += this.callNs();
    const handle = this.handles.get(fd);
    if (!handle) throw errno('EBADF');
    return handle;
  }
}
