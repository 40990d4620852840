import { connect } from '@nematic/hardware';
import { createDriver, createEmulator, findModule } from 'nematic/driver';
import { expect, test } from 'vitest';
import pcd8544 from '../../examples/driver/pcd8544.js';
import { BOARDS, wired } from '../hardware/rig/boards.js';
import { Rig } from '../hardware/rig/rig.js';

/** A built-in module under names that no transport knows. */
function disguised(name) {
  const { controller } = findModule(name);
  return {
    module: { ...findModule(name), name: 'other', controller: 'other' },
    createDriver: (module) => createDriver({ ...module, controller }),
    createEmulator: (module, options) => createEmulator({ ...module, controller }, options),
  };
}

async function expectPicture(board, plugin) {
  const rig = await new Rig(board, { plugin }).open();
  await rig.show(rig.noise(1));
  expect([rig.panel.violations, rig.glass]).toEqual([[], rig.noise(1).toArt()]);
}

test("the manual's PCD8544 runs on SPI", () => expectPicture(wired('', 'spi', { DC: 25, RST: 27 }), pcd8544));

test.each([
  'HD44780 with two E lines',
  'KS0108 with selects active low',
  'S1D13700 on the 8080 bus',
  'the usual PCF8574 backpack',
  'SSD1306 on I2C',
  'SH1106 on SPI',
  'ST7920 in serial mode',
])("%s needs only the module's data, not its controller's name", (name) =>
  expectPicture(BOARDS[name], disguised(BOARDS[name].module)),
);

test('a module is refused on a bus that it does not name', () => {
  expect(() => connect(pcd8544.module, { version: 1, bus: { type: 'i2c' } })).toThrow(
    'is "i2c", which pcd8544-84x48 does not speak itself. Use "spi".',
  );
});

test('a module with more chips than a bus can pick among is refused', () => {
  const module = { ...disguised('pc4004').module, chips: 3 };
  expect(() => connect(module, BOARDS['HD44780 with two E lines'].wiring)).toThrow('cannot reach the 3 chips of other');
});
