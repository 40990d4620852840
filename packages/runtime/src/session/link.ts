import type { DeviceEvent, Transport } from '@nematic/display';

const FIRST_RETRY_MS = 100;
const LONGEST_RETRY_MS = 5000;

export interface LinkListener {
  input(event: DeviceEvent): void;
  /** Told once for each outage, however many tries it takes to end. */
  onDown(error: Error): void;
  /** The transport is open again, and the panel's state unknown. */
  onReopened(): void;
  /** A write has gone through after an outage. */
  onRecovered(): void;
}

/** Keeps a transport open: it calls one method at a time, and reopens with back-off after a failure. */
export class Link {
  readonly #transport: Transport;
  readonly #listener: LinkListener;
  #state: 'down' | 'up' | 'closed' = 'down';
  #turn: Promise<unknown> = Promise.resolve();
  #failures = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(transport: Transport, listener: LinkListener) {
    this.#transport = transport;
    this.#listener = listener;
  }

  get up(): boolean {
    return this.#state === 'up';
  }

  /** A failure here is the caller's: wiring that never worked needs a person, not a retry. */
  async open(): Promise<void> {
    let lostEarly: Error | undefined;
    const lost = (error: Error): void => {
      lostEarly = error;
      this.#fail(error);
    };
    await this.#inTurn(() => this.#transport.open({ input: this.#listener.input, lost }));
    if (lostEarly) throw lostEarly;
    if (this.#state === 'down') this.#state = 'up';
  }

  /** Does something with the open transport. A failure starts the recovery, and is not thrown. */
  async use(action: (transport: Transport) => Promise<void>): Promise<void> {
    try {
      await this.#inTurn(() => action(this.#transport));
      if (!this.up || this.#failures === 0) return;
      this.#failures = 0;
      this.#listener.onRecovered();
    } catch (error) {
      this.#fail(error);
    }
  }

  async close(): Promise<void> {
    this.#state = 'closed';
    clearTimeout(this.#timer);
    await this.#inTurn(() => this.#transport.close());
  }

  #fail(error: unknown): void {
    if (!this.up) return;
    this.#state = 'down';
    if (this.#failures === 0) this.#listener.onDown(error instanceof Error ? error : new Error(String(error)));
    this.#retryLater();
  }

  #retryLater(): void {
    if (this.#state === 'closed') return;
    // A broken device may refuse to close as well. The outage has been reported, and the next open decides.
    this.#inTurn(() => this.#transport.close()).catch(() => {});
    const reopen = (): Promise<void> => this.open().then(this.#listener.onReopened, () => this.#retryLater());
    this.#timer = setTimeout(reopen, Math.min(LONGEST_RETRY_MS, FIRST_RETRY_MS * 2 ** this.#failures++));
  }

  #inTurn(call: () => Promise<void>): Promise<void> {
    const done = this.#turn.then(call);
    this.#turn = done.catch(() => {});
    return done;
  }
}
