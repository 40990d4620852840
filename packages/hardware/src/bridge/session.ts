import { NematicError } from '@nematic/display';
import { FrameReader, toFrame } from './framing.js';
import {
  FLASH_THE_SKETCH,
  HELLO,
  littleEndian,
  type Order,
  PROTOCOL_VERSION,
  STATUS,
  WAITING,
  WELCOME,
} from './protocol.js';
import { SendWindow } from './send-window.js';
import type { SerialLine } from './serial-line.js';

/** Time is counted in ticks, so that an app that blocks the event loop is not taken for a board that is silent. */
const TICK_MS = 25;
/** Opening the port resets most boards. Their boot loader takes this long, and bytes from us could keep it waiting. */
const BOOT_MS = 2000;
const HELLO_EVERY_MS = 250;
const GREETING_MS = 5000;
/** A USB adapter may hold an answer back for 16 ms. */
const USB_DELAY_MS = 50;
const BITS_PER_BYTE = 10;
const MAX_RESENDS = 25;
/** The board sends its status every 100 ms, even while it waits for the panel. */
const SILENCE_MS = 1500;

export interface SessionHost {
  /** The input totals from each status. */
  inputs(totals: readonly number[]): void;
  /** The session is over. `told` is true if a pending call has rejected with this error. */
  ended(error: Error, told: boolean): void;
}

/** One conversation with a board, from greeting it until it resets, falls silent or is closed. */
export class Session {
  readonly #line: SerialLine;
  readonly #host: SessionHost;
  readonly #reader = new FrameReader();
  /** Tells the answer to this greeting from one to an earlier process, which may still be in a buffer. */
  readonly #token = littleEndian(Math.floor(Math.random() * 0x10000), 2);
  #timer: ReturnType<typeof setInterval> | undefined;
  #window: SendWindow | undefined;
  #pending: { resolve(): void; reject(error: Error): void } | undefined;
  #error: Error | undefined;
  #heardBytes = false;
  #silentMs = 0;
  #waitedMs = 0;
  #resends = 0;
  /** How long an answer can take. Resending sooner would queue copies behind copies. */
  #answerMs = 0;

  constructor(line: SerialLine, host: SessionHost) {
    this.#line = line;
    this.#host = host;
  }

  /** Resolves when the sketch has answered. */
  greet(): Promise<void> {
    return this.#call(() => {
      this.#timer = setInterval(() => this.#tick(), TICK_MS);
      this.#line.listen({ data: (bytes) => this.#receive(bytes), lost: (error) => this.end(error) });
      this.#hello();
    });
  }

  /** Resolves when the board has executed all of them. */
  execute(orders: readonly Order[]): Promise<void> {
    return this.#call(() => (orders.length > 0 ? this.#window?.add(orders) : this.#finish()));
  }

  end(error: Error): void {
    if (this.#error) return;
    this.#error = error;
    clearInterval(this.#timer);
    this.#pending?.reject(error);
    this.#host.ended(error, this.#pending !== undefined);
  }

  #call(start: () => void): Promise<void> {
    return new Promise((resolve, reject) => {
      if (this.#error) throw this.#error;
      if (this.#pending) throw new Error('The bridge takes one call at a time.');
      this.#pending = { resolve, reject };
      this.#waitedMs = 0;
      start();
    });
  }

  #finish(): void {
    this.#pending?.resolve();
    this.#pending = undefined;
  }

  #fail(problem: string): void {
    this.end(new NematicError(`The board on ${this.#line.path} ${problem}`));
  }

  #hello(): void {
    this.#line.write(Uint8Array.of(0, ...toFrame([HELLO, PROTOCOL_VERSION, ...this.#token])));
  }

  #receive(bytes: Uint8Array): void {
    this.#heardBytes = true;
    for (const packet of this.#reader.push(bytes)) {
      if (this.#error) return;
      this.#silentMs = 0;
      if (this.#window) this.#status(this.#window, packet);
      else this.#answer(packet);
    }
  }

  #answer([type, version, tokenLow, tokenHigh, low, high]: readonly number[]): void {
    if (type !== WAITING && type !== WELCOME) return;
    if (version !== PROTOCOL_VERSION) {
      this.#fail(`speaks version ${version} of the bridge protocol, not ${PROTOCOL_VERSION}. ${FLASH_THE_SKETCH}.`);
    } else if (type === WAITING) {
      this.#hello();
    } else if (tokenLow === this.#token[0] && tokenHigh === this.#token[1]) {
      const capacity = low | (high << 8);
      this.#answerMs = USB_DELAY_MS + (capacity * BITS_PER_BYTE * 1000) / this.#line.baud;
      this.#window = new SendWindow((frames) => this.#line.write(frames), capacity);
      this.#finish();
    }
  }

  #status(window: SendWindow, [type, nextNumber, missed, ...totals]: readonly number[]): void {
    if (type === WAITING) this.#fail('was reset. If that happens again, check its power and its USB cable.');
    if (type !== STATUS) return;
    if (window.acknowledge(nextNumber)) {
      this.#waitedMs = 0;
      this.#resends = 0;
      if (!window.oldest) this.#finish();
    }
    // Each packet behind a lost one is refused too. One resend answers them all.
    if (missed && window.oldest && this.#resends === 0) this.#resend(window);
    this.#host.inputs(totals);
  }

  #resend(window: SendWindow): void {
    this.#waitedMs = 0;
    this.#resends++;
    window.resend();
  }

  #tick(): void {
    this.#silentMs += TICK_MS;
    this.#waitedMs += TICK_MS;
    const window = this.#window;
    if (!window) {
      this.#tickGreeting();
    } else if (this.#silentMs > SILENCE_MS) {
      this.#fail('stopped answering. Check its USB cable.');
    } else if (window.oldest && this.#waitedMs > this.#answerMs + window.oldest.waitUs / 1000) {
      if (this.#resends < MAX_RESENDS) this.#resend(window);
      else
        this.#fail('receives only damaged packets. Try another USB cable, or a lower "baud" here and in the sketch.');
    }
  }

  #tickGreeting(): void {
    if (this.#waitedMs >= GREETING_MS) {
      const found = this.#heardBytes ? 'sends something other than the bridge protocol' : 'does not answer';
      this.#fail(`${found}. ${FLASH_THE_SKETCH}, and check that its BAUD is ${this.#line.baud}.`);
    } else if (this.#waitedMs >= BOOT_MS && this.#waitedMs % HELLO_EVERY_MS === 0) {
      this.#hello();
    }
  }
}
