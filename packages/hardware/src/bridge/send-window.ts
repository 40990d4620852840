import { toFrame } from './framing.js';
import type { Order } from './protocol.js';

/** Far below half of the 256 sequence numbers, so that an old packet never passes for a new one. */
const MAX_IN_FLIGHT = 32;
/** Ends whatever part of a frame the board may be holding. */
const FRESH_START = Uint8Array.of(0);

interface Numbered {
  readonly frame: Uint8Array;
  readonly waitUs: number;
}

/** Numbers packets, sends no more than the board can hold, and keeps each until the board has executed it. */
export class SendWindow {
  readonly #write: (bytes: Uint8Array) => void;
  readonly #capacity: number;
  /** Oldest first. The first `#sent` of them are on their way. */
  readonly #queue: Numbered[] = [];
  #sent = 0;
  #firstNumber = 0;

  constructor(write: (bytes: Uint8Array) => void, capacity: number) {
    this.#write = write;
    this.#capacity = capacity - FRESH_START.length;
  }

  /** The packet that the board has to execute next. */
  get oldest(): Numbered | undefined {
    return this.#queue[0];
  }

  add(orders: readonly Order[]): void {
    for (const { type, payload, waitUs } of orders) {
      const number = (this.#firstNumber + this.#queue.length) & 0xff;
      this.#queue.push({ frame: toFrame([type, number, ...payload]), waitUs });
    }
    this.#fill([]);
  }

  /** Takes the number that the board expects next. True if that is news. */
  acknowledge(nextNumber: number): boolean {
    const done = (nextNumber - this.#firstNumber) & 0xff;
    if (done === 0 || done > this.#sent) return false;
    this.#queue.splice(0, done);
    this.#sent -= done;
    this.#firstNumber = nextNumber;
    this.#fill([]);
    return true;
  }

  /** The board drops all that follows a lost packet, so all of it goes again. */
  resend(): void {
    this.#fill([FRESH_START, ...this.#queue.slice(0, this.#sent).map(({ frame }) => frame)]);
  }

  #fill(frames: Uint8Array[]): void {
    let used = this.#queue.slice(0, this.#sent).reduce((sum, { frame }) => sum + frame.length, 0);
    for (const { frame } of this.#queue.slice(this.#sent, MAX_IN_FLIGHT)) {
      used += frame.length;
      if (used > this.#capacity && this.#sent > 0) break;
      frames.push(frame);
      this.#sent++;
    }
    if (frames.length > 0) this.#write(Buffer.concat(frames));
  }
}
