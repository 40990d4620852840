import type { Worker } from 'node:worker_threads';
import { NematicError, type Transport, type TransportHost, type Writes } from '@nematic/display';
import type { Job } from './job.js';
import { loadKoffi } from './linux/load-koffi.js';
import { startWorker } from './start-worker.js';
import { fromFailure, type Reply, type Request } from './worker-messages.js';

/** A closed transport keeps its thread for this long, so that retries do not each start a new one. */
const LINGER_MS = 60_000;

/** Runs a job in a worker, so that the app's event loop never waits on the bus. */
export class WorkerTransport implements Transport {
  readonly #job: Job;
  readonly #waiting: ((error?: Error) => void)[] = [];
  #worker: Worker | undefined;
  #host: TransportHost | undefined;
  #linger: NodeJS.Timeout | undefined;
  #hasOpened = false;

  constructor(job: Job) {
    this.#job = job;
  }

  async open(host: TransportHost): Promise<void> {
    clearTimeout(this.#linger);
    this.#host = host;
    try {
      // Node unloads an addon with the last thread that has it. If that is the worker, and the process exits while it
      // watches a descriptor, koffi's own clean-up runs after the unloading and crashes.
      await loadKoffi();
      this.#worker ??= this.#start();
      this.#worker.ref();
      await this.#ask({ type: 'open', job: this.#job, isAgain: this.#hasOpened });
      this.#hasOpened = true;
    } catch (error) {
      await this.close();
      throw error;
    }
  }

  send(writes: Writes): Promise<void> {
    // A view would take its whole buffer along.
    return this.#ask({ type: 'send', packed: writes.packed.slice() });
  }

  setBacklight(on: boolean): Promise<void> {
    return this.#ask({ type: 'backlight', on });
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    this.#host = undefined;
    if (!worker) return;
    worker.ref();
    // It fails only if the thread has died, and then there is no one left to ask.
    await this.#ask({ type: 'close' }).catch(() => {});
    if (this.#host || this.#waiting.length > 0) return;
    worker.unref();
    clearTimeout(this.#linger);
    this.#linger = setTimeout(() => {
      this.#worker = undefined;
      void worker.terminate();
    }, LINGER_MS).unref();
  }

  #ask(request: Request): Promise<void> {
    const worker = this.#worker;
    if (!worker || (!this.#host && request.type !== 'close')) {
      return Promise.reject(new NematicError('The transport is not open. Call open() first.'));
    }
    return new Promise((resolve, reject) => {
      worker.postMessage(request);
      this.#waiting.push((error) => (error ? reject(error) : resolve()));
    });
  }

  #start(): Worker {
    const worker = startWorker();
    const died = (error: Error): void => {
      if (this.#worker !== worker) return;
      this.#worker = undefined;
      if (this.#waiting.length === 0) this.#host?.lost(error);
      for (const settle of this.#waiting.splice(0)) settle(error);
    };
    worker.on('message', (reply: Reply) => this.#receive(reply));
    worker.on('error', died);
    worker.on('exit', (code) => died(new Error(`The hardware thread ended with status ${code}.`)));
    return worker;
  }

  #receive(reply: Reply): void {
    if (reply.type === 'input') this.#host?.input(reply.event);
    else if (reply.type === 'lost') this.#host?.lost(fromFailure(reply.failure));
    else this.#waiting.shift()?.(reply.failure === undefined ? undefined : fromFailure(reply.failure));
  }
}
