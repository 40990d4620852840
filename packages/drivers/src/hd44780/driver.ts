import {
  characterRom,
  type Driver,
  type DriverOptions,
  type Frame,
  HEAL_STEPS,
  type Module,
  NematicError,
  Writes,
} from '@nematic/display';
import { Bus } from './bus.js';
import { Charset } from './charset.js';
import type { ChipCopy } from './chip-copy.js';
import { fitGlyphs } from './fit-glyphs.js';
import { heal } from './heal.js';
import { BLINK_ON, CURSOR_ON, DISPLAY_CONTROL, DISPLAY_ON } from './instructions.js';
import { interleave } from './interleave.js';
import { Layout, NOWHERE, SLOTS } from './layout.js';
import { distinctGlyphs, type Look } from './look.js';
import { LossWarnings } from './loss-warnings.js';
import { Planner } from './planner.js';
import { readCells } from './read-cells.js';
import { regainSync, setUp } from './set-up.js';

/** A driver for a character module with one or two HD44780s. */
export function createHd44780Driver(module: Module, options: DriverOptions = {}): Driver {
  const layout = new Layout(module);
  const bus = new Bus(module);
  const charset = new Charset(characterRom(module));
  const warnings = new LossWarnings(module, layout, options.onWarning);
  const planners = Array.from({ length: module.chips }, () => new Planner(bus));
  const allChips = (1 << module.chips) - 1;
  let chips: ChipCopy[] | undefined;
  let cursors: number[] = [];
  let slice = 0;

  function wantedOf(frame: Frame, chip: ChipCopy, index: number): readonly Look[] {
    const looks = readCells(frame, index, layout, charset);
    const needed = distinctGlyphs(looks).length;
    if (needed <= SLOTS) {
      warnings.fits(index);
      return looks;
    }
    const hints = looks.map((_, cell) => frame.cells?.[index * layout.cellsPerChip + cell]);
    const fit = fitGlyphs(looks, hints, chip, charset);
    warnings.overflows(index, needed, fit, hints);
    return fit.looks;
  }

  function show(frame: Frame, from: ChipCopy, index: number): ChipCopy {
    const cursor = cursors[index];
    // A sleeping panel's memory can wait until it wakes.
    const chip = frame.sleep
      ? from.fork()
      : planners[index].plan(from, { wanted: wantedOf(frame, from, index), cursor });
    const cursorBits = cursor === NOWHERE ? 0 : CURSOR_ON | (frame.cursor?.blink ? BLINK_ON : 0);
    const control = DISPLAY_CONTROL | (frame.sleep ? 0 : DISPLAY_ON | cursorBits);
    if (chip.control !== control) chip.setControl(control);
    return chip;
  }

  function send(writes: Writes, planned: ChipCopy[]): Writes {
    chips = planned;
    const lists = planned.map(({ steps }) => steps);
    interleave(writes, bus, lists);
    return writes;
  }

  return {
    update(frame) {
      checkSize(frame, module);
      const writes = new Writes();
      const from = chips ?? new Array<ChipCopy>(module.chips).fill(setUp(writes, bus, layout, allChips));
      cursors = from.map((_, index) => cursorCell(frame, index, layout));
      const planned = from.map((chip, index) => show(frame, chip, index));
      return send(writes, planned);
    },

    reset() {
      chips = undefined;
    },

    heal() {
      const writes = new Writes();
      if (!chips) return writes;
      regainSync(writes, bus, layout, allChips);
      const healed = chips.map((chip, index) => heal(chip, slice, cursors[index]));
      slice = (slice + 1) % HEAL_STEPS;
      return send(writes, healed);
    },
  };
}

/** The cursor's cell among those of one chip. `NOWHERE` if it is hidden, off the glass or on the other chip. */
function cursorCell({ cursor, sleep }: Frame, chip: number, layout: Layout): number {
  if (!cursor || sleep || !Number.isInteger(cursor.column) || !Number.isInteger(cursor.row)) return NOWHERE;
  const cell = cursor.row * layout.columns + cursor.column - chip * layout.cellsPerChip;
  const onGlass = cursor.column >= 0 && cursor.column < layout.columns;
  return onGlass && cell >= 0 && cell < layout.cellsPerChip ? cell : NOWHERE;
}

function checkSize({ picture }: Frame, module: Module): void {
  if (picture.width === module.width && picture.height === module.height) return;
  throw new NematicError(
    `The picture is ${picture.width}x${picture.height} dots. Make it ${module.width}x${module.height} for ${module.name}.`,
  );
}
