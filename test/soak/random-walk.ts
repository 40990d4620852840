import fc from 'fast-check';
import { type KeyStep, renderTest, type TestScreen } from 'nematic/testing';
import { type ComponentType, createElement } from 'react';

type EncoderKey = 'cw' | 'ccw' | 'select' | 'hold:select';

/** Keys that are repeated until the screen shows something. */
export type Leg = readonly [keys: readonly EncoderKey[], shows: RegExp];

export interface Device {
  readonly app: ComponentType;
  /** From anywhere to the home screen, out again to prove that it takes input, and back. */
  readonly wayHome: readonly Leg[];
  /** From home to a part that chance would seldom reach. Every third stretch of the walk starts there. */
  readonly detour?: readonly KeyStep[];
  /** Texts from deep in the app, which a long walk must come across. */
  readonly sights: readonly RegExp[];
}

export const MODULES = ['pc0802', 'hd44780-16x2', 'hd44780-20x4', 'pc4004', 'pg12864wrm', 'pg12864lru', 'pg320240'];

const INPUTS_BETWEEN_CHECKS = 200;
/** So few long presses take too little time for an idle timeout to come to the rescue. */
const MOST_REPEATS = 10;

const point = fc.tuple(fc.nat(319), fc.nat(239)).map((at) => at.join('x'));
const anyOf = (weight: number, steps: string) => ({ weight, arbitrary: fc.constantFrom(...steps.split(' ')) });
/** Going down and in is likelier than going up and out, or a walk would stay near home. */
const KEYS = [
  anyOf(300, 'down cw'),
  anyOf(120, 'up ccw'),
  anyOf(220, 'select'),
  anyOf(100, 'left right right back'),
  anyOf(30, 'hold:select hold:back hold:up hold:down hold:left hold:right'),
  anyOf(100, [...'0123456789*#'].map((char) => `type:${char}`).join(' ')),
  anyOf(30, 'type:1234'),
  anyOf(50, 'wait:70 wait:70 wait:300 wait:1100'),
  anyOf(1, 'wait:5000 wait:61000'),
];
const TOUCHES = [
  { weight: 250, arbitrary: point.map((at) => `tap:${at}`) },
  { weight: 30, arbitrary: fc.tuple(point, point).map((ends) => `drag:${ends.join(':')}`) },
];

/**
 * Sends seeded random inputs, and gives the sights that it missed and the driver's warnings. It rejects if the app
 * throws (which is what brings up the error screen), the emulator reports a violation, or an encoder cannot get home.
 */
export async function randomWalk(device: Device, module: string, inputs: number) {
  const screen = await renderTest(createElement(device.app), { module });
  const step = fc.oneof(...KEYS, ...(module === 'pg320240' ? TOUCHES : []));
  const steps = fc.sample(step, { seed: 1 + MODULES.indexOf(module), numRuns: inputs, unbiased: true }) as KeyStep[];
  let missed = device.sights;
  for (const [at, input] of steps.entries()) {
    try {
      if (at % (3 * INPUTS_BETWEEN_CHECKS) === INPUTS_BETWEEN_CHECKS) await screen.press(...(device.detour ?? []));
      await screen.press(input);
      if (missed.length > 0) missed = missed.filter((sight) => !sight.test(screen.text()));
      if ((at + 1) % INPUTS_BETWEEN_CHECKS === 0) await follow(screen, device.wayHome);
    } catch (cause) {
      const last = steps.slice(Math.max(0, at - 20), at + 1).join(',');
      throw new Error(`${cause}\nAfter input ${at + 1} on ${module}. The last were ${last}`, { cause });
    }
  }
  await screen.unmount();
  return { missed, warnings: screen.warnings };
}

async function follow(screen: TestScreen, legs: readonly Leg[]): Promise<void> {
  for (const [keys, shows] of legs) {
    let repeats = 0;
    do {
      if (repeats++ === MOST_REPEATS) throw new Error(`Trapped: ${keys} never leads to ${shows}.\n${screen.text()}`);
      await screen.press(...keys);
    } while (!shows.test(screen.text()));
  }
}
