import { FrameReader, toFrame } from '../../../packages/hardware/src/bridge/framing.js';
import type { Board, BoardWires } from './board.js';

// The numbers are restated from docs/serial-bridge.md.
const [HELLO, SETUP, WRITES, PINS, WELCOME, WAITING, STATUS] = [0x01, 0x02, 0x03, 0x04, 0x81, 0x82, 0x83];
const [IN_TURN, REPEAT, NIBBLES] = [1, 2, 3];
const CAPACITY = 1023;
const MAX_PAYLOAD = 120;
const STATUS_EVERY_NS = 100e6;

/** Takes a number of `count` bytes off the front. */
const take = (bytes: number[], count = 1): number =>
  bytes.splice(0, count).reduceRight((sum, byte) => sum * 256 + byte, 0);

function readSetup(bytes: number[]) {
  const list = <Item>(length: number, item: () => Item): Item[] => Array.from({ length }, item);
  return {
    outputs: take(bytes, 3),
    startHigh: take(bytes, 3),
    kinds: list(2, () => take(bytes, 3)),
    chips: list(7, () => ({ select: take(bytes, 3), strobe: take(bytes, 3) })),
    data: list(8, () => (1 << take(bytes)) & ~1),
    timesNs: list(3, () => take(bytes, 2)),
    encoder: list(2, () => take(bytes)),
    keys: list(6, () => take(bytes)),
  };
}

/** The protocol with no compiler needed. It keeps each time to the nanosecond, and its contacts do not bounce. */
export class ModelBoard implements Board {
  overruns = 0;
  readonly #wires: BoardWires;
  readonly #version: number;
  readonly #busyUs = [0, 0];
  readonly #readyNs = [0, 0, 0];
  #setup = readSetup([]);
  #totals = { phase: 0, travel: 0, changes: [0, 0, 0, 0, 0, 0] };
  #ring: number[] = [];
  #next: number | undefined;
  #levels = 0;
  #grounded = 0;
  #statusNs = 0;
  /** When the packet in hand is done, and what is left to do then. */
  #freeNs = 0;
  #finish: (() => void) | undefined;
  #nowNs = 0;

  constructor(wires: BoardWires, version = 1) {
    this.#wires = wires;
    this.#version = version;
  }

  reset(timeNs: number): void {
    this.#ring = [];
    this.#next = this.#finish = undefined;
    this.#statusNs = timeNs;
    this.#freeNs = Math.max(this.#freeNs, timeNs);
  }

  receive(byte: number): void {
    if (this.#ring.length < CAPACITY) this.#ring.push(byte);
    else this.overruns++;
  }

  ground(pin: number, closed: boolean): void {
    const totals = this.#totals;
    this.#grounded = closed ? this.#grounded | (1 << pin) : this.#grounded & ~(1 << pin);
    const [a, b] = this.#setup.encoder.map((line) => ((this.#grounded >> line) & 1 ? 0 : 1));
    const phase = b ? 3 - a : a;
    totals.travel += [0, 1, 0, -1][(phase - totals.phase) & 3];
    totals.phase = phase;
    const key = this.#setup.keys.indexOf(pin);
    if (key >= 0 && totals.changes[key] % 2 !== Number(closed)) totals.changes[key]++;
    this.#statusNs = this.#nowNs;
  }

  runUntil(timeNs: number): void {
    this.#nowNs = timeNs;
    if (timeNs >= this.#statusNs) this.#status(false);
    while (this.#freeNs <= timeNs) {
      this.#finish?.();
      this.#finish = undefined;
      const frame = this.#ring.splice(0, this.#ring.indexOf(0) + 1);
      if (frame.length === 0) return;
      this.#freeNs = timeNs;
      if (frame.length > 1) this.#handle(new FrameReader().push(Uint8Array.from(frame))[0]);
    }
  }

  #send(packet: number[]): void {
    for (const byte of toFrame(packet.map((value) => value & 0xff))) this.#wires.transmit(byte);
  }

  #status(missed: boolean): void {
    const { phase, travel, changes } = this.#totals;
    this.#statusNs = this.#nowNs + STATUS_EVERY_NS;
    if (this.#next === undefined) this.#send([WAITING, this.#version]);
    else this.#send([STATUS, this.#next, Number(missed), phase, travel, travel >> 8, ...changes]);
  }

  #handle([type, number, ...payload]: number[] = []): void {
    const next = this.#next;
    if (type === HELLO) {
      this.#next = number === this.#version ? 0 : undefined;
      this.#totals = { phase: 2, travel: 0, changes: [0, 0, 0, 0, 0, 0] };
      this.#send([WELCOME, this.#version, ...payload, CAPACITY, CAPACITY >> 8]);
    } else if (next !== undefined && number === next && payload.length <= MAX_PAYLOAD) {
      this.#execute(type, payload);
      this.#finish = () => {
        this.#next = (next + 1) & 0xff;
        this.#status(false);
      };
    } else if (next !== undefined) {
      this.#status(type === undefined || ((number - next) & 0x80) === 0);
    }
  }

  #execute(type: number, bytes: number[]): void {
    if (type === SETUP) {
      this.#setup = readSetup(bytes);
      this.#put(this.#setup.startHigh, 0);
    } else if (type === PINS) {
      this.#put((this.#levels & ~take(bytes, 3)) | take(bytes, 3), take(bytes, 2) * 1e6);
    }
    while (type === WRITES && bytes.length > 0) this.#run(bytes);
  }

  #run(bytes: number[]): void {
    const header = take(bytes);
    const [mode, kind, chips] = [header >> 6, (header >> 5) & 1, (header >> 2) & 7];
    if (chips === 0) this.#busyUs[kind] = take(bytes, 3);
    const count = chips === 0 ? 0 : header & 3 || take(bytes);
    const targets = mode === IN_TURN ? [1, 2, 4].filter((chip) => chips & chip) : [chips];
    const values = mode === REPEAT ? new Array<number>(count).fill(take(bytes)) : bytes.splice(0, count);
    values.forEach((value, at) => {
      if (mode === NIBBLES) this.#write(chips, kind, value & 0xf0, 0);
      this.#write(targets[at % targets.length], kind, mode === NIBBLES ? value << 4 : value, this.#busyUs[kind]);
    });
  }

  #write(chips: number, kind: number, value: number, busyUs: number): void {
    const { kinds, chips: table, data, timesNs } = this.#setup;
    const { select, strobe } = table[chips - 1];
    const union = (sets: number[]): number => sets.reduce((all, set) => all | set, 0);
    const busPins = union([...kinds, ...table.map((each) => each.select), ...data]);
    const high = union([kinds[kind], select, ...data.filter((_, bit) => (value >> bit) & 1)]);
    const own = [0, 1, 2].filter((chip) => (chips >> chip) & 1);
    this.#put((this.#levels & ~busPins) | high, timesNs[0]);
    this.#freeNs = Math.max(this.#freeNs, ...own.map((chip) => this.#readyNs[chip]));
    this.#put(this.#levels ^ strobe, timesNs[1]);
    for (const chip of own) this.#readyNs[chip] = this.#freeNs + busyUs * 1000;
    this.#put(this.#levels ^ strobe, timesNs[2]);
  }

  #put(levels: number, thenWaitNs: number): void {
    this.#levels = levels;
    this.#wires.drive(levels, this.#setup.outputs, this.#freeNs);
    this.#freeNs += thenWaitNs;
  }
}
