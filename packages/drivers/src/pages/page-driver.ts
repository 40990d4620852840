import { chipSelect, type Driver, type Frame, HEAL_STEPS, type Module, NematicError, Writes } from '@nematic/display';
import { RAM_LINES } from './chip-copy.js';
import { ChipPlanner } from './chip-planner.js';
import { interleave } from './interleave.js';
import type { PageController } from './page-controller.js';

export type { PageController } from './page-controller.js';

/** From this many bytes on, a chip gains more by keeping in step with another than by using its own counter. */
const LEAST_BYTES_TO_KEEP_STEP = 32;
const MOST_CHIPS = 4;

/**
 * A driver for a row of page-and-column controllers, from a description of their commands. It writes only what
 * changed, scrolls by the start line, and shares strobes and overlaps busy times between chips.
 */
export function createPageDriver(module: Module, controller: PageController): Driver {
  const { width, height } = module;
  const columns = columnsPerChip(module);
  const chips = Array.from(
    { length: module.chips },
    (_, at) => new ChipPlanner(controller, at * columns, columns, height),
  );
  const queues = chips.map((chip) => chip.queue);
  const selectable = [...(chipSelect(module)?.levels.keys() ?? [])].reduce((masks, mask) => masks | (1 << mask), 0);
  /** The registers that frames set. Undefined until the controller is set up. */
  let shown: { on: boolean; contrast: number | undefined } | undefined;
  let healStep = 0;

  function command(bytes: readonly number[] = []): void {
    for (const queue of queues) queue.commands(bytes);
  }

  function queueRuns(planners: readonly ChipPlanner[]): void {
    const isLarge = (chip: ChipPlanner): boolean => chip.runs.bytes >= LEAST_BYTES_TO_KEEP_STEP;
    const guide = planners.find(isLarge);
    for (const chip of planners) chip.order((guide && isLarge(chip) ? guide : chip).copy);
    for (const chip of planners) chip.queueRuns();
  }

  function queueRegisters(contrast: number | undefined): void {
    command(controller.setUp);
    command(controller.setContrast?.(contrast));
    for (const chip of chips) chip.queueStartLine();
  }

  function flush(): Writes {
    const writes = new Writes();
    interleave(queues, selectable, controller.waitUs ?? 0, writes);
    return writes;
  }

  /** The display stays off until RAM is full, so that no garbage shows. */
  function start({ picture }: Frame, contrast: number | undefined): void {
    for (const chip of chips) {
      chip.copy.want(picture, 0, height);
      chip.findEverything();
    }
    command(controller.resync);
    command(controller.setPower(false));
    queueRegisters(contrast);
    queueRuns(chips);
  }

  function draw({ picture, damage = picture.bounds }: Frame): void {
    const top = Math.max(0, Math.floor(damage.y));
    const bottom = Math.min(height, Math.ceil(damage.y + damage.height));
    const changed = chips.filter(
      ({ copy }, at) =>
        damage.x < (at + 1) * columns && damage.x + damage.width > at * columns && copy.want(picture, top, bottom),
    );
    for (const chip of changed) chip.findChanges();
    queueRuns(changed);
  }

  function changeContrast(from: number | undefined, to: number | undefined): void {
    const bytes = controller.setContrast?.(to);
    if (String(bytes) !== String(controller.setContrast?.(from))) command(bytes);
  }

  return {
    update(frame) {
      if (frame.picture.width !== width || frame.picture.height !== height) {
        const size = `${frame.picture.width}x${frame.picture.height}`;
        throw new NematicError(`A picture of ${size} does not fit ${module.name}. Make it ${width}x${height}.`);
      }
      const on = !frame.sleep;
      const contrast = clampContrast(frame.contrast);
      if (shown) {
        if (shown.on && !on) command(controller.setPower(false));
        draw(frame);
        if (contrast !== shown.contrast) changeContrast(shown.contrast, contrast);
      } else start(frame, contrast);
      if (on && !shown?.on) command(controller.setPower(true));
      shown = { on, contrast };
      return flush();
    },

    reset() {
      shown = undefined;
    },

    heal() {
      if (!shown) return new Writes();
      // Registers lead each round, as a wrong one can send every byte after it astray.
      if (healStep === 0) {
        command(controller.resync);
        queueRegisters(shown.contrast);
        command(controller.setPower(shown.on));
      }
      for (const chip of chips) chip.findSlice(healStep);
      queueRuns(chips);
      healStep = (healStep + 1) % HEAL_STEPS;
      return flush();
    },
  };
}

function clampContrast(contrast: number | undefined): number | undefined {
  return contrast === undefined || Number.isNaN(contrast) ? undefined : Math.min(1, Math.max(0, contrast));
}

function columnsPerChip({ name, width, height, chips }: Module): number {
  if (height > RAM_LINES) {
    throw new NematicError(`${name} has ${height} rows, and a page driver handles at most ${RAM_LINES}.`);
  }
  if (!(chips === 1 || (chips <= MOST_CHIPS && width % (8 * chips) === 0))) {
    throw new NematicError(
      `${name} cannot share ${width} columns among ${chips} chips. Use 1 to ${MOST_CHIPS} chips, each a multiple of 8 wide.`,
    );
  }
  return width / chips;
}
