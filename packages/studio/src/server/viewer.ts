import type { WebSocket } from 'ws';
import { type Message, parseMessage } from './messages.js';
import type { AppStatus, PanelView, Setup, Update } from './views.js';

/** No more updates than a screen can show. */
const UPDATE_MS = 16;
/** A free-spinning mouse wheel sends a tenth of this. */
const MAX_MESSAGES_A_SECOND = 2000;
const POLICY_VIOLATION = 1008;

export interface ViewerHost {
  /** Each part is the same object until it changes. */
  state(): { setup: Setup; status: AppStatus; panels: readonly PanelView[] };
  handle(message: Exclude<Message, { type: 'ready' }>): void;
  /** The page went away with a button or a finger down. */
  cancelInput(): void;
}

/** One open page. It gets an update only when it has drawn the last, so a slow page skips frames and nothing queues. */
export class Viewer {
  readonly #socket: WebSocket;
  readonly #host: ViewerHost;
  readonly #held = new Set<string>();
  #seen: readonly object[] = [];
  #ready = true;
  #stale = true;
  #sentMs = -Infinity;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #rate = { sinceMs: 0, count: 0 };

  constructor(socket: WebSocket, host: ViewerHost) {
    this.#socket = socket;
    this.#host = host;
    socket.on('message', (data, isBinary) => this.#receive(isBinary ? undefined : parseMessage(data.toString())));
    // After a fault in the protocol `ws` closes the connection by itself, and the page connects again.
    socket.on('error', () => {});
    socket.on('close', () => {
      clearTimeout(this.#timer);
      if (this.#held.size > 0) host.cancelInput();
    });
    this.#schedule();
  }

  invalidate(): void {
    this.#stale = true;
    this.#schedule();
  }

  #receive(message: Message | undefined): void {
    const socket = this.#socket;
    if (socket.readyState !== socket.OPEN) return;
    if (performance.now() - this.#rate.sinceMs > 1000) this.#rate = { sinceMs: performance.now(), count: 0 };
    if (!message || ++this.#rate.count > MAX_MESSAGES_A_SECOND) {
      socket.close(POLICY_VIOLATION, message ? 'Too many messages.' : 'Unknown message.');
    } else if (message.type === 'ready') {
      this.#ready = true;
      this.#schedule();
    } else {
      if ('down' in message)
        this.#held[message.down ? 'add' : 'delete']('button' in message ? message.button : 'touch');
      this.#host.handle(message);
    }
  }

  #schedule(): void {
    if (!this.#ready || !this.#stale || this.#socket.readyState !== this.#socket.OPEN) return;
    this.#timer ??= setTimeout(() => this.#send(), Math.max(0, this.#sentMs + UPDATE_MS - performance.now()));
  }

  #send(): void {
    this.#timer = undefined;
    this.#sentMs = performance.now();
    // A page cannot have drawn what has not yet left, whatever it says.
    if (this.#socket.bufferedAmount > 0) this.#schedule();
    else this.#socket.send(JSON.stringify(this.#takeUpdate()));
  }

  #takeUpdate(): Update {
    this.#stale = false;
    const { setup, status, panels } = this.#host.state();
    const isNew = (part: object): boolean => !this.#seen.includes(part);
    const update: Update = {
      setup: isNew(setup) ? setup : undefined,
      status: isNew(status) ? status : undefined,
      panels: panels.filter(isNew),
    };
    this.#seen = [setup, status, ...panels];
    this.#ready = false;
    return update;
  }
}
