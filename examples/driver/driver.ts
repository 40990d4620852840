import { type Bitmap, type Driver, HEAL_STEPS, type Module, numberSetting, Writes } from 'nematic/driver';

const FUNCTION_SET = 0x20;
const POWER_DOWN = 0x04;
const EXTENDED = 0x01;
const DISPLAY_NORMAL = 0x0c;
const SET_Y = 0x40;
const SET_X = 0x80;
const SET_TEMPERATURE = 0x04;
const SET_BIAS = 0x10;
const SET_VOP = 0x80;
const MAX_VOP = 127;

const COLUMNS = 84;
const BYTES = COLUMNS * 6;
const SLICE = Math.ceil(BYTES / HEAL_STEPS);
const UNKNOWN = -1;

/** A byte of RAM is a strip of 8 dots, with bit 0 on top. */
function strip(picture: Bitmap, address: number): number {
  const top = Math.floor(address / COLUMNS) * 8;
  let byte = 0;
  for (let bit = 0; bit < 8; bit++) if (picture.get(address % COLUMNS, top + bit)) byte |= 1 << bit;
  return byte;
}

export function createDriver(module: Module): Driver {
  const bias = numberSetting(module, 'bias', 0, 7);
  const ownContrast = numberSetting(module, 'contrast', 0, 1);
  const wanted = new Uint8Array(BYTES);
  const held = new Int16Array(BYTES);
  let registers: { vop: number; sleep: boolean } | undefined;
  let healFrom = 0;

  function sendRegisters(writes: Writes, vop: number, sleep: boolean): void {
    const mode = FUNCTION_SET | (sleep ? POWER_DOWN : 0);
    const bytes = [mode | EXTENDED, SET_VOP | vop, SET_TEMPERATURE, SET_BIAS | bias, mode, DISPLAY_NORMAL];
    for (const byte of bytes) writes.command(1, byte, 0);
    registers = { vop, sleep };
  }

  function sendChanges(writes: Writes): Writes {
    let next = UNKNOWN;
    for (let address = 0; address < BYTES; address++) {
      if (held[address] === wanted[address]) continue;
      const bank = Math.floor(address / COLUMNS);
      if (bank !== Math.floor(next / COLUMNS)) writes.command(1, SET_Y | bank, 0);
      if (address !== next) writes.command(1, SET_X | (address % COLUMNS), 0);
      writes.data(1, wanted[address], 0);
      held[address] = wanted[address];
      next = address + 1;
    }
    return writes;
  }

  return {
    update({ picture, contrast = ownContrast, sleep = false }) {
      const writes = new Writes();
      const vop = Math.round(contrast * MAX_VOP);
      if (!registers) held.fill(UNKNOWN);
      if (vop !== registers?.vop || sleep !== registers.sleep) sendRegisters(writes, vop, sleep);
      for (let address = 0; address < BYTES; address++) wanted[address] = strip(picture, address);
      return sendChanges(writes);
    },
    reset() {
      registers = undefined;
    },
    heal() {
      const writes = new Writes();
      if (!registers) return writes;
      sendRegisters(writes, registers.vop, registers.sleep);
      held.fill(UNKNOWN, healFrom, healFrom + SLICE);
      healFrom = (healFrom + SLICE) % (SLICE * HEAL_STEPS);
      return sendChanges(writes);
    },
  };
}
