import { type Frame, HEAL_STEPS, type ModulePlugin, NematicError, Writes } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import { createRandom, type Random } from '../random.js';
import { Bench } from './bench.js';
import { learnRom } from './learn-rom.js';
import { randomPictures } from './random-pictures.js';

export interface CheckOptions {
  /** The seed of the first run. Each further run takes the next number. Default 1. */
  readonly seed?: number;
  /** How many runs of about 50 pictures, each on a new driver and emulator. Default 20. */
  readonly runs?: number;
}

const MEAN_PICTURES_BETWEEN_TRIALS = 8;

interface Run {
  readonly bench: Bench;
  readonly random: Random;
  /** A new frame. */
  next(): Frame;
  /** Sends a frame and checks the panel. */
  show(frame: Frame, when: string): void;
  check(when: string): void;
  fail(message: string): never;
}

/** Each starts from a healthy panel that shows `frame`, and leaves it healthy. */
const TRIALS: readonly ((run: Run, frame: Frame) => void)[] = [
  ({ bench, fail }, frame) => {
    for (const withDamage of [false, true]) {
      const { length } = bench.plan(frame, withDamage);
      if (length > 0) fail(`An unchanged picture cost ${length} writes. It must cost none.`);
    }
  },
  ({ bench, show, fail }, frame) => {
    const [low, high] = [0.3, 0.8].map((contrast) => {
      show({ ...frame, contrast }, 'a change of contrast');
      return bench.emulator.contrast;
    });
    if (low !== undefined && high !== undefined && low >= high) {
      fail(`The emulator's contrast is ${low} for a frame with 0.3, and ${high} for one with 0.8. It must rise.`);
    }
  },
  ({ bench, random, check }) => {
    for (let left = HEAL_STEPS + random(HEAL_STEPS); left > 0; left--) {
      bench.heal(1);
      check('heal() on a healthy panel');
    }
  },
  ({ bench, check }) => {
    bench.emulator.powerCycle(bench.clock.idleNs);
    bench.heal();
    bench.forgive();
    check(`a power cycle and ${2 * HEAL_STEPS} calls of heal()`);
  },
  ({ bench, random, next, check }) => {
    const frame = next();
    if (random(3) === 0) bench.driver.reset();
    const { packed } = bench.plan(frame);
    bench.send(new Writes(packed.slice(0, random(random(2) ? packed.length : Math.min(packed.length, 32)))));
    bench.driver.reset();
    bench.send(bench.plan(random(2) ? frame : next(), random(2) === 1));
    bench.forgive();
    check('a half-sent list, reset() and update()');
  },
  ({ bench, random, next, show, check }, frame) => {
    show({ ...frame, sleep: true }, 'a frame with sleep');
    const last = random(2) ? frame : next();
    show({ ...last, sleep: true }, 'a second frame with sleep');
    bench.heal(random(HEAL_STEPS + 1));
    check('heal() during sleep');
    show(last, 'waking');
  },
];

/**
 * Holds a driver to its contract, on its emulator, with seeded random pictures. At the first fault it throws an error
 * that has the seed and a picture of the difference.
 */
export function checkDriver(plugin: ModulePlugin, { seed = 1, runs = 20 }: CheckOptions = {}): void {
  if (!Number.isInteger(seed) || !Number.isInteger(runs) || runs < 1) {
    throw new NematicError(`checkDriver got seed ${seed} and runs ${runs}. Give whole numbers, and at least one run.`);
  }
  const rom = learnRom(plugin);
  for (let run = seed; run < seed + runs; run++) {
    try {
      checkRun(plugin, rom, run);
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new Error(`The driver of ${plugin.module.name} fails with { seed: ${run}, runs: 1 }. ${reason}`, { cause });
    }
  }
}

function checkRun(plugin: ModulePlugin, rom: readonly Bitmap[], seed: number): void {
  const random = createRandom(seed);
  const bench = new Bench(plugin, seed);
  const pictures = randomPictures(plugin.module, rom, random);
  const blinks = !plugin.module.cells && random(3) === 0;
  let count = 0;
  let change = '';
  const run: Run = {
    bench,
    random,
    next() {
      const { value } = pictures.next();
      change = value.change;
      count++;
      return { picture: value.picture, ...(blinks && count % 8 >= 4 ? { dark: darken(value.picture) } : {}) };
    },
    show(frame, when) {
      bench.send(bench.plan(frame, random(2) === 1));
      run.check(when);
    },
    check(when) {
      const fault = bench.fault();
      if (fault) run.fail(`After ${when}, at picture ${count} (${change}):\n${fault}`);
    },
    fail(message) {
      throw new Error(message);
    },
  };
  const showSome = (): Frame => {
    for (;;) {
      const frame = run.next();
      run.show(frame, 'update()');
      if (random(MEAN_PICTURES_BETWEEN_TRIALS) === 0) return frame;
      if (random(8) > 0) continue;
      bench.heal(1);
      run.check('heal() on a healthy panel');
    }
  };

  if (bench.driver.heal().length > 0) run.fail('heal() wrote before the first update(). It must be empty until then.');
  const trials = [...TRIALS];
  while (trials.length > 0) trials.splice(random(trials.length), 1)[0](run, showSome());
  showSome();
}

/** The picture with a patch in its middle hidden, as a blinking value would be. */
function darken(picture: Bitmap): Bitmap {
  const dark = picture.clone();
  dark.fill({ x: picture.width >> 2, y: picture.height >> 2, width: picture.width >> 1, height: 16 }, 'off');
  return dark;
}
