import { type Driver, type DriverOptions, HEAL_STEPS, type Module, numberSetting, Writes } from '@nematic/display';
import * as Chip from './commands.js';

/** Drives an S1D13700 through one graphics layer, writing the runs of bytes that changed. */
export function createS1d13700Driver(module: Module, _options: DriverOptions = {}): Driver {
  const stride = module.width / 8;
  const wakeUs = numberSetting(module, 'wakeUs', 0, 100_000);
  const tcr = numberSetting(module, 'tcr', stride + 3, 0xff);
  let shown: Uint8Array | undefined;
  let step = 0;
  const send = (writes: Writes, command: number, ...bytes: number[]): void => {
    writes.command(1, command, command === Chip.SYSTEM_SET ? wakeUs : 0);
    for (const [at, byte] of bytes.entries()) writes.data(1, byte, command === Chip.SYSTEM_SET && !at ? wakeUs : 0);
  };
  const setUp = (writes: Writes): void => {
    const last = module.height - 1;
    send(writes, Chip.SYSTEM_SET, 0x30, 0x87, 7, stride - 1, tcr, last, stride, 0);
    send(writes, Chip.SCROLL, 0, 0, last, 0, 0, last);
    for (const command of [Chip.HDOT_SCR, Chip.GRAYSCALE]) send(writes, command, 0);
    send(writes, Chip.OVLAY, Chip.DM_GRAPHICS);
    send(writes, Chip.CSRDIR_RIGHT);
    send(writes, Chip.DISP_ON, Chip.STEADY << Chip.BLOCK_2_SHIFT);
  };
  const store = (writes: Writes, data: Uint8Array, from: number, to: number): void => {
    send(writes, Chip.CSRW, from & 0xff, from >> 8);
    send(writes, Chip.MWRITE, ...data.subarray(from, to));
  };
  return {
    update({ picture: { data } }) {
      const writes = new Writes();
      if (!shown) setUp(writes);
      for (let from = 0; from < data.length; from++) {
        if (shown?.[from] === data[from]) continue;
        let to = from + 1;
        for (let at = to; at < Math.min(data.length, to + 5); at++) if (shown?.[at] !== data[at]) to = at + 1;
        store(writes, data, from, to);
        from = to;
      }
      shown = data.slice();
      return writes;
    },
    reset() {
      shown = undefined;
    },
    heal() {
      const writes = new Writes();
      if (!shown) return writes;
      if (step === 0) setUp(writes);
      const size = Math.ceil(shown.length / HEAL_STEPS);
      store(writes, shown, step * size, (step + 1) * size);
      step = (step + 1) % HEAL_STEPS;
      return writes;
    },
  };
}
