import { promisify } from 'node:util';
import { createClock } from '@sinonjs/fake-timers';

/** Only one clock at a time can stand in for the process's own. */
let turn: Promise<unknown> = Promise.resolve();

type Timer = ReturnType<typeof setTimeout>;

/**
 * A clock that moves only when told. Inside `run` it stands in for the timers, `Date` and `performance.now`. Outside,
 * the process has its own again, so a test runner never notices.
 */
export class SteppedClock {
  readonly #clock: ReturnType<typeof createClock>;
  readonly #timers = new WeakSet<object>();

  constructor(start: Date) {
    this.#clock = createClock(start.getTime());
  }

  run<Result>(step: () => Promise<Result>): Promise<Result> {
    const done = turn.then(async () => {
      const real = { setTimeout, setInterval, clearTimeout, clearInterval, Date, performance };
      Object.assign(globalThis, this.#standIns(clearTimeout, performance));
      try {
        return await step();
      } finally {
        Object.assign(globalThis, real);
      }
    });
    turn = done.catch(() => {});
    return done;
  }

  /** Moves on timer by timer, with `settle` after each, so that an effect can set the next one in time. */
  async advance(ms: number, settle: () => Promise<void>): Promise<void> {
    let arrived = false;
    this.#clock.setTimeout(() => {
      arrived = true;
    }, ms);
    while (!arrived) {
      this.#clock.next();
      await settle();
    }
    this.#clock.tick(0);
    await settle();
  }

  /** Moves on to the next timer and runs it. False if there is none. */
  fireNext(): boolean {
    const any = this.#clock.countTimers() > 0;
    this.#clock.next();
    return any;
  }

  #standIns(clearReal: typeof clearTimeout, real: typeof performance): object {
    const clock = this.#clock;
    const own = (timer: unknown): unknown => {
      this.#timers.add(timer as object);
      return timer;
    };
    const clear = (timer?: Timer | number): void => {
      if (typeof timer === 'object' && !this.#timers.has(timer)) clearReal(timer);
      else if (timer) clock.clearTimeout(timer as never);
    };
    // As in Node, a delay under 1 ms is 1 ms. A timer that sets itself again then cannot hold the clock still.
    const delay = (ms: unknown): number => Math.max(1, Number(ms) || 0);
    const later = (call: () => void, ms?: number, ...values: []) => own(clock.setTimeout(call, delay(ms), ...values));
    const sleep = (ms?: number, value?: unknown) => new Promise((resolve) => later(() => resolve(value), ms));
    return {
      setTimeout: Object.assign(later, { [promisify.custom]: sleep }),
      setInterval: (call: () => void, ms?: number, ...values: []) => own(clock.setInterval(call, delay(ms), ...values)),
      clearTimeout: clear,
      clearInterval: clear,
      Date: clock.Date,
      performance: new Proxy(real, {
        get(target, name) {
          const value: unknown = name === 'now' ? () => clock.performance.now() : Reflect.get(target, name);
          return typeof value === 'function' ? value.bind(target) : value;
        },
      }),
    };
  }
}
