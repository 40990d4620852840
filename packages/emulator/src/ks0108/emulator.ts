import { type Emulator, type EmulatorOptions, type Module, numberSetting } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { hex, Reporter } from '../pages/reporter.js';
import { createRandom } from '../random.js';
import { Chip, SIDE } from './chip.js';
import { decode } from './instructions.js';

/** The datasheet allows 1 to 3. */
const BUSY_CLOCKS = 3;
/** What a read gives when no chip drives the bus. */
const FLOATING_BUS = 0xff;

/** A row of KS0108s, chip 1 on the left. */
export function createKs0108Emulator(module: Module, options: EmulatorOptions = {}): Emulator {
  const busyNs = (BUSY_CLOCKS * 1e6) / numberSetting(module, 'clockKhz', 50, 400);
  const random = createRandom(options.seed ?? 1);
  const report = new Reporter(options);
  const chips = Array.from({ length: module.chips }, () => new Chip());
  for (const chip of chips) chip.powerUp(random);

  function select(mask: number, timeNs: number | undefined): Chip[] {
    report.timeNs = timeNs;
    if (mask >> chips.length) report.violation('select', `Chip mask ${mask} names a chip that ${module.name} lacks.`);
    return chips.filter((_, index) => mask & (1 << index));
  }

  /** A busy chip ignores the access. Any other becomes busy. */
  function accepts(chip: Chip, timeNs: number | undefined): boolean {
    if (timeNs === undefined) return true;
    if (timeNs < chip.readyNs) {
      const earlyUs = ((chip.readyNs - timeNs) / 1000).toFixed(1);
      report.violation('busy', `Chip ${chips.indexOf(chip) + 1} is busy for ${earlyUs} us more, and lost an access.`);
      return false;
    }
    chip.readyNs = timeNs + busyNs;
    return true;
  }

  return {
    write(mask, isData, byte, timeNs) {
      const listening = select(mask, timeNs).filter((chip) => accepts(chip, timeNs));
      if (listening.length === 0) return;
      if (isData) {
        report.data(byte, mask);
        for (const chip of listening) chip.writeData(byte);
        return;
      }
      const instruction = decode(byte);
      if (!instruction) {
        report.violation('undefined-instruction', `The KS0108 has no instruction ${hex(byte)}.`);
        return;
      }
      const operand = byte & instruction.operandBits;
      report.instruction(instruction.describe(operand), mask);
      for (const chip of listening) chip.registers[instruction.register] = operand;
    },

    read(mask, isData, timeNs) {
      const selected = select(mask, timeNs);
      if (selected.length > 1) report.violation('contention', 'Several chips drive the bus. Read one at a time.');
      let byte = FLOATING_BUS;
      for (const chip of selected) {
        if (!isData) byte &= chip.status(timeNs);
        else if (accepts(chip, timeNs)) byte &= chip.readData();
      }
      return byte;
    },

    picture() {
      const picture = new Bitmap(module.width, module.height);
      for (const [index, chip] of chips.entries()) {
        for (let y = 0; y < SIDE; y++) {
          for (let x = 0; x < SIDE; x++) if (chip.shows(x, y)) picture.set(index * SIDE + x, y);
        }
      }
      return picture;
    },

    reset(timeNs) {
      for (const chip of chips) chip.reset(timeNs === undefined ? 0 : timeNs + busyNs);
    },

    powerCycle() {
      for (const chip of chips) chip.powerUp(random);
    },

    planes() {
      const picture = new Bitmap(module.width, SIDE);
      for (const [index, chip] of chips.entries()) picture.draw(chip.ram.toBitmap(), index * SIDE, 0);
      return [{ name: 'Display RAM', picture }];
    },
  };
}
