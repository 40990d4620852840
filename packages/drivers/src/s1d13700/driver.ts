import { type Driver, type DriverOptions, type Frame, HEAL_STEPS, type Module, Writes } from '@nematic/display';
import { CommandWriter } from './command-writer.js';
import { DISP_ON, FLASH } from './commands.js';
import { healStep } from './heal.js';
import { type Layout, layoutOf } from './layout.js';
import { Planner } from './planner.js';
import { writeTransition } from './transition.js';

/** Drives an S1D13700. It can show any picture exactly, so it has no warnings to give. */
export function createS1d13700Driver(module: Module, _options?: DriverOptions): Driver {
  return new S1d13700Driver(layoutOf(module));
}

class S1d13700Driver implements Driver {
  readonly #layout: Layout;
  #planner: Planner;
  #power: 'unknown' | 'asleep' | 'awake' = 'unknown';
  #healStep = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#planner = new Planner(layout);
  }

  get flashing(): boolean {
    const { frontAttribute, graphicsAttribute } = this.#planner.chip;
    return this.#power === 'awake' && (frontAttribute === FLASH || graphicsAttribute === FLASH);
  }

  update(frame: Frame): Writes {
    const planner = this.#planner;
    const { chip, screen } = planner;
    const writer = new CommandWriter(this.#layout, chip.down);
    if (frame.sleep) {
      if (this.#power !== 'asleep') writer.sleep();
      this.#power = 'asleep';
      return writer.writes;
    }
    const wakes = this.#power !== 'awake';
    screen.advance(frame.picture, wakes ? undefined : frame.damage);
    if (!wakes && screen.changedBytes === 0 && !frame.dark && !this.flashing) return writer.writes;
    if (wakes) {
      writer.setUp(chip);
      chip.down = false;
    }
    const transition = planner.plan(frame.dark);
    writeTransition(writer, chip, transition);
    if (wakes) writer.send(DISP_ON, transition.draft.attributes);
    planner.commit(transition.draft);
    this.#power = 'awake';
    return writer.writes;
  }

  reset(): void {
    this.#planner = new Planner(this.#layout);
    this.#power = 'unknown';
  }

  heal(): Writes {
    if (this.#power === 'unknown') return new Writes();
    const { chip } = this.#planner;
    const writer = new CommandWriter(this.#layout, chip.down);
    if (this.#power === 'awake') healStep(writer, chip, this.#healStep);
    else if (this.#healStep === 0) writer.sleep();
    this.#healStep = (this.#healStep + 1) % HEAL_STEPS;
    return writer.writes;
  }
}
