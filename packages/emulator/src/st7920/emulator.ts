import { type Emulator, type EmulatorOptions, type Module, numberSetting } from '@nematic/display';
import { createRandom } from '../random.js';
import { Chip, Registers } from './chip.js';
import { execute, hex } from './instructions.js';
import { drawCgram, drawGdram, drawScreen } from './screen.js';

/** The datasheet gives its times at 540 kHz. */
const NOMINAL_KHZ = 540;
const INSTRUCTION_NS = 72_000;
const CLEAR_NS = 1_600_000;
const POWER_UP_NS = 40_000_000;
const BLINK_PHASE_NS = 400e6;
const DISPLAY_CLEAR = 0x01;
const BUSY_FLAG = 0x80;
const CHIP = 1;

/** A model of an ST7920 behind 128x64 dots. A serial link delivers whole bytes, as an 8-bit bus does. */
export function createSt7920Emulator(module: Module, options: EmulatorOptions = {}): Emulator {
  const slowness = NOMINAL_KHZ / numberSetting(module, 'clockKhz', 1, 10_000);
  const random = createRandom(options.seed ?? 1);
  const chip = new Chip();
  let readyNs = POWER_UP_NS;
  /** In 4-bit mode, the byte of which one half has crossed the bus. */
  let half: number | undefined;
  let nowNs: number | undefined;
  chip.scramble(random);

  const report = (kind: string, message: string): void => options.onViolation?.({ kind, message, timeNs: nowNs });
  const isBusy = (): boolean => nowNs !== undefined && nowNs < readyNs;
  const work = (durationNs: number): void => {
    if (nowNs !== undefined) readyNs = nowNs + durationNs * slowness;
  };
  function refuses(): boolean {
    if (isBusy()) report('busy', `The ST7920 is busy for another ${Math.ceil((readyNs - (nowNs ?? 0)) / 1000)} us.`);
    return isBusy();
  }
  function restart(untilNs: number): void {
    chip.registers = new Registers();
    half = undefined;
    readyNs = untilNs;
  }

  function accept(isData: boolean, byte: number): void {
    const { registers } = chip;
    if (!isData) {
      work(byte === DISPLAY_CLEAR && !registers.extended ? CLEAR_NS : INSTRUCTION_NS);
      if (registers.midWord && registers.ram === 'gdram')
        report('address', 'A GDRAM word got only one of its two bytes.');
      if (registers.ram === 'gdram') registers.midWord = false;
      const text = execute(chip, byte, report);
      options.onInstruction?.(text, CHIP);
      return;
    }
    work(INSTRUCTION_NS);
    if (registers.awaitsColumn) report('address', 'Data came between the two halves of a GDRAM address.');
    registers.standby = false;
    chip.write(byte);
    options.onInstruction?.(`Write ${registers.ram.toUpperCase()} ${hex(byte)}`, CHIP);
  }

  return {
    write(chips, isData, byte, timeNs) {
      nowNs = timeNs;
      if (chips > CHIP) report('address', `The chip mask is ${chips}, but ${module.name} has one chip.`);
      if (!(chips & CHIP) || refuses()) return;
      if (chip.registers.eightBits) {
        accept(isData, byte);
      } else if (half === undefined) {
        half = byte;
      } else {
        const whole = (half & 0xf0) | (byte >> 4);
        half = undefined;
        accept(isData, whole);
      }
    },
    read(chips, isData, timeNs) {
      nowNs = timeNs;
      if (!(chips & CHIP)) return random(256);
      if (half !== undefined) {
        const low = (half << 4) & 0xf0;
        half = undefined;
        return low;
      }
      if (isData && refuses()) return random(256);
      const byte = isData ? chip.read(random(256)) : (isBusy() ? BUSY_FLAG : 0) | chip.registers.address;
      if (isData) work(INSTRUCTION_NS);
      if (chip.registers.eightBits) return byte;
      half = byte;
      return byte & 0xf0;
    },
    picture: (timeNs = 0) => drawScreen(chip, Math.floor(timeNs / (BLINK_PHASE_NS * slowness)) % 2 === 0),
    reset: () => restart(0),
    powerCycle(timeNs) {
      chip.scramble(random);
      restart(timeNs === undefined ? 0 : timeNs + POWER_UP_NS);
    },
    planes: () => [
      { name: 'GDRAM', picture: drawGdram(chip) },
      { name: 'CGRAM', picture: drawCgram(chip) },
    ],
    get animated() {
      const { displayOn, standby, blink, ram } = chip.registers;
      return displayOn && !standby && blink && ram === 'ddram';
    },
  };
}
