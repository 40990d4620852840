import {
  Bitmap,
  createRandom,
  type Emulator,
  type EmulatorOptions,
  fillWithGarbage,
  type Module,
} from 'nematic/driver';

const COLUMNS = 84;
const BANKS = 6;
const AFTER_RESET = { powerDown: true, vertical: false, extended: false, d: false, e: false, x: 0, y: 0, vop: 0 };

/** Decodes the bus afresh, sharing nothing with the driver, so that a mistake cannot cancel out. */
export function createEmulator(module: Module, options: EmulatorOptions = {}): Emulator {
  const random = createRandom(options.seed ?? 1);
  const ram = new Uint8Array(COLUMNS * BANKS);
  const chip = { ...AFTER_RESET };
  fillWithGarbage(ram, random);

  /** False for what the datasheet reserves or forbids. */
  function execute(byte: number): boolean {
    const bit = (index: number): boolean => ((byte >> index) & 1) === 1;
    if (byte >> 3 === 0b00100) Object.assign(chip, { powerDown: bit(2), vertical: bit(1), extended: bit(0) });
    else if (chip.extended && bit(7)) chip.vop = byte & 0x7f;
    // The temperature coefficient and the bias change no dot, and 00 is no operation.
    else if (chip.extended) return byte >> 2 === 0b000001 || byte >> 3 === 0b00010 || byte === 0;
    else if (bit(7) && (byte & 0x7f) < COLUMNS) chip.x = byte & 0x7f;
    else if (byte >> 3 === 0b01000 && (byte & 7) < BANKS) chip.y = byte & 7;
    else if ((byte & 0b11111010) === 0b00001000) Object.assign(chip, { d: bit(2), e: bit(0) });
    else return byte === 0;
    return true;
  }

  function store(byte: number): void {
    ram[chip.y * COLUMNS + chip.x] = byte;
    const [fast, slow] = chip.vertical ? (['y', 'x'] as const) : (['x', 'y'] as const);
    const size = { x: COLUMNS, y: BANKS };
    chip[fast] = (chip[fast] + 1) % size[fast];
    if (chip[fast] === 0) chip[slow] = (chip[slow] + 1) % size[slow];
  }

  return {
    write(_chips, isData, byte, timeNs) {
      if (isData) return store(byte);
      if (execute(byte)) return;
      const message = `The PCD8544 has no instruction ${byte.toString(16)} with H = ${Number(chip.extended)}.`;
      options.onViolation?.({ kind: 'undefined-instruction', message, timeNs });
    },
    picture() {
      const picture = new Bitmap(module.width, module.height);
      if (chip.powerDown || chip.vop === 0) return picture;
      for (let y = 0; y < picture.height; y++) {
        for (let x = 0; x < picture.width; x++) {
          // D shows RAM, and E inverts whatever is shown.
          const stored = ((ram[(y >> 3) * COLUMNS + x] >> (y & 7)) & 1) === 1;
          picture.set(x, y, (chip.d && stored) !== chip.e);
        }
      }
      return picture;
    },
    reset() {
      Object.assign(chip, AFTER_RESET);
    },
    powerCycle() {
      Object.assign(chip, AFTER_RESET);
      fillWithGarbage(ram, random);
    },
    get contrast() {
      return chip.vop / 127;
    },
  };
}
