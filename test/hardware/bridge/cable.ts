import { vi } from 'vitest';
import type { SerialLine } from '../../../packages/hardware/src/bridge/serial-line.js';
import type { Board } from './board.js';

const MS = 1e6;
const BOOT_LOADER_MS = 300;

/** What arrives of a byte. */
export type Noise = (byte: number) => number[];

/** A USB serial link between the host code and a board. It steps both, and the fake clock, a millisecond at a time. */
export class Cable {
  nowMs = 0;
  /** Everything that the host has written, in bytes. */
  sent = 0;
  isOpen = false;
  resetsOnOpen = true;
  /** How long the adapter holds on to what the board says. */
  latencyMs = 2;
  toBoard: Noise = (byte) => [byte];
  toHost: Noise = (byte) => [byte];
  listener: Parameters<SerialLine['listen']>[0] | undefined;
  board!: Board;
  #outgoing: number[] = [];
  #incoming: { dueMs: number; byte: number }[] = [];
  #bytesPerMs = 50;
  #bootedMs = 0;

  /** For the board to call. */
  transmit(byte: number): void {
    for (const each of this.toHost(byte)) this.#incoming.push({ dueMs: this.nowMs + this.latencyMs, byte: each });
  }

  resetBoard(): void {
    this.#bootedMs = this.nowMs + BOOT_LOADER_MS;
    this.board.reset(this.#bootedMs * MS);
  }

  readonly open = async (path = 'the cable', baud = 0): Promise<SerialLine> => {
    this.isOpen = true;
    this.#bytesPerMs = Math.floor(baud / 10_000);
    if (this.resetsOnOpen) this.resetBoard();
    return {
      path,
      baud,
      listen: (listener) => {
        this.listener = listener;
      },
      write: (bytes) => {
        this.sent += bytes.length;
        this.#outgoing.push(...[...bytes].flatMap((byte) => this.toBoard(byte)));
      },
      close: async () => {
        this.isOpen = false;
        this.listener = undefined;
        this.#outgoing = [];
      },
    };
  };

  async run(ms: number): Promise<void> {
    for (let left = ms; left > 0; left--) {
      const bytes = this.#outgoing.splice(0, this.#bytesPerMs);
      if (this.nowMs >= this.#bootedMs) {
        bytes.forEach((byte, at) => {
          this.board.runUntil((this.nowMs + (at + 1) / this.#bytesPerMs) * MS);
          this.board.receive(byte);
        });
        this.board.runUntil((this.nowMs + 1) * MS);
      }
      this.nowMs++;
      const due = this.#incoming.filter(({ dueMs }) => dueMs <= this.nowMs).length;
      const arrived = this.#incoming.splice(0, due).map(({ byte }) => byte);
      if (due > 0) this.listener?.data(Uint8Array.from(arrived));
      vi.advanceTimersByTime(1);
      await undefined;
    }
  }

  /** Runs until the promise settles. */
  async until<Result>(promise: Promise<Result>): Promise<Result> {
    let settled = false;
    const settle = (): void => {
      settled = true;
    };
    promise.then(settle, settle);
    for (const deadlineMs = this.nowMs + 60_000; !settled; await this.run(1)) {
      if (this.nowMs > deadlineMs) throw new Error('Still pending after a minute.');
    }
    return promise;
  }
}
