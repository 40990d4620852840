import { BusClock, CELL_HEIGHT, CELL_WIDTH, characterRom, type Module } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { createRandom, fillWithGarbage, type Random } from '@nematic/emulator';
import { Bitmap } from '@nematic/graphics';

const CAPITAL_A = 0x41;

/** Noise, or random capitals, so that the chips have next to nothing in common. */
function randomPicture(module: Module, random: Random): Bitmap {
  const picture = new Bitmap(module.width, module.height);
  if (!module.cells) {
    fillWithGarbage(picture.data, random);
    return picture;
  }
  const { dots } = characterRom(module);
  for (let top = 0; top < module.height; top += CELL_HEIGHT) {
    for (let left = 0; left < module.width; left += CELL_WIDTH) {
      const code = CAPITAL_A + random(26);
      for (const [y, row] of dots.subarray(code * CELL_HEIGHT, (code + 1) * CELL_HEIGHT).entries()) {
        for (let x = 0; x < CELL_WIDTH; x++) picture.set(left + x, top + y, (row & (0x10 >> x)) !== 0);
      }
    }
  }
  return picture;
}

/** The bus time of a full repaint, as a share of the same writes with each waiting for the one before. */
export function overlapRatio(module: Module): number {
  const random = createRandom(1);
  const driver = createDriver(module);
  driver.update({ picture: randomPicture(module, random) });
  const writes = driver.update({ picture: randomPicture(module, random) });
  const clock = new BusClock(module);
  const startNs = clock.idleNs;
  clock.play(writes);
  let serialNs = 0;
  for (let at = 0; at < writes.length; at++) serialNs += Math.max(module.bus.timing.cycleNs, writes.busyUs(at) * 1000);
  return (clock.idleNs - startNs) / serialNs;
}
