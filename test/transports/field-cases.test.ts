import { Writes } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { describe, expect, test } from 'vitest';
import { surveyLinux } from '../../packages/hardware/src/linux/survey-linux.js';
import { BOARDS, BYTE, NIBBLE, wired } from '../hardware/rig/boards.js';
import { FakeGpio } from '../hardware/rig/fake-gpio.js';
import { FakeKernel } from '../hardware/rig/fake-kernel.js';
import { Rig } from '../hardware/rig/rig.js';

const BACKPACK = BOARDS['the usual PCF8574 backpack'];
const FOUR_BITS = BOARDS['HD44780 on 4 bits'];
const withBus = (board, bus) => ({ ...board, wiring: { ...board.wiring, bus: { ...board.wiring.bus, ...bus } } });

function nibbles(isData, ...bytes) {
  const writes = new Writes();
  for (const byte of bytes) writes.push(1, isData, byte, 0);
  return writes;
}

describe('HD44780', () => {
  test.each([
    ['the usual PCF8574 backpack', [0x4d, 0x49, 0x1d, 0x19]],
    ['the mjkdz backpack', [0x54, 0x44, 0x51, 0x41]],
  ])('"A" on %s has its own strobes, after one state that sets RS', async (name, strobes) => {
    const rig = await new Rig(BOARDS[name]).open();
    await rig.transport.send(nibbles(true, 0x40, 0x10));
    expect(rig.i2c.transfers.at(-1)).toEqual([strobes[1], ...strobes]);
  });

  test('a PCF8574 fresh from power-on, with every pin high, ends its read without a write', async () => {
    const rig = new Rig(BACKPACK);
    rig.kernel.run(100);
    rig.panel.expander.powerCycle(rig.kernel.timeNs);
    await rig.open();
    expect(rig.i2c.transfers[0]).toEqual([0xfb, 0x08]);
  });

  test('a backpack at 3F that is opened at 27 gives an error that names the address', async () => {
    const rig = new Rig({ ...BACKPACK, solder: { ...BACKPACK.solder, address: 0x3f } });
    await expect(rig.open()).rejects.toThrow(/^No answer at 0x27 on \/dev\/i2c-1 .*"i2cdetect -y 1".*0x3f/);
    expect(rig.kernel.handles.size).toBe(0);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8, 9])(
    'a transfer that breaks after %i bytes is mended by opening again',
    async (bytes) => {
      const rig = await new Rig(BACKPACK).open();
      await rig.show(rig.noise(1));
      rig.i2c.bytesUntilFault = bytes;
      await expect(rig.show(rig.noise(2))).rejects.toThrow('No answer at 0x27');
      await rig.transport.close();
      await rig.open();
      rig.driver.reset();
      await rig.show(rig.noise(2));
      expect(rig.glass).toBe(rig.noise(2).toArt());
    },
  );

  test.each([FOUR_BITS, BOARDS['HD44780 polled on 4 bits']])(
    'a restart finds half a byte pending (%#)',
    async (board) => {
      const rig = await new Rig(board).open();
      await rig.show(rig.noise(1));
      await rig.transport.send(nibbles(false, 0x00));
      await rig.transport.close();
      await rig.open();
      rig.driver.reset();
      await rig.show(rig.noise(2));
      expect([rig.glass, rig.panel.violations]).toEqual([rig.noise(2).toArt(), []]);
    },
  );

  test('a clone at half speed is written to while busy, until the waits are doubled', async () => {
    const run = async (settings) => {
      const rig = new Rig({ ...FOUR_BITS, wiring: { ...FOUR_BITS.wiring, settings } }, { actual: { clockKhz: 135 } });
      await (await rig.open()).show(rig.noise(1));
      return { isRight: rig.glass === rig.noise(1).toArt(), faults: rig.panel.violations };
    };
    expect((await run({})).faults[0]).toMatch(/^busy/);
    expect(await run({ waitUs: 130, clearUs: 4400 })).toEqual({ isRight: true, faults: [] });
  });
});

describe('KS0108', () => {
  const pins = { RS: 25, E: 24, ...BYTE, CS1: 23, CS2: 22 };

  /** The levels of these lines at each fall of E while one dot is drawn, and afterwards. */
  async function selectsFor(board, x, lines) {
    const rig = await new Rig(board).open();
    const picture = new Bitmap(rig.module.width, 64);
    await rig.show(picture);
    const levels = () => lines.map((line) => rig.gpio.driven(line)).join('');
    const seen = new Set();
    rig.gpio.onDrive = (line, level) => line === pins.E && level === 0 && seen.add(levels());
    picture.set(x, 9);
    await rig.show(picture);
    return [...seen, `idle ${levels()}`];
  }

  test('exchanged select lines move a dot by 64, and reverseChips moves it back', async () => {
    const dotAfter = async (settings) => {
      const rig = new Rig(wired('pg12864wrm', 'gpio', pins, {}, settings), { actual: { reverseChips: true } });
      const picture = new Bitmap(128, 64);
      picture.set(0, 0);
      await (await rig.open()).show(picture);
      return rig.glass.indexOf('#');
    };
    expect([await dotAfter({}), await dotAfter({ reverseChips: true })]).toEqual([64, 0]);
  });

  test('the right third of a 192x64 is selected by high, high, low', async () => {
    expect(await selectsFor(BOARDS['KS0108 x3, active low'], 130, [23, 22, 10])).toEqual(['110', 'idle 111']);
  });

  test.each([
    [0, '00'],
    [64, '01'],
    [128, '10'],
  ])('with two lines for three chips, x = %i selects %s', async (x, code) => {
    expect(await selectsFor(BOARDS['KS0108 x3, encoded'], x, [23, 22])).toEqual([code, 'idle 11']);
  });
});

describe('finding the GPIO chip', () => {
  function rigWith(labels, board = FOUR_BITS) {
    const rig = new Rig(board);
    rig.kernel.devices.delete('/dev/gpiochip0');
    return { rig, chips: labels.map((label, number) => new FakeGpio(rig.kernel, number, label)) };
  }

  test.each([0, 4])(
    "a Pi 5's header is found by its label as gpiochip%i, and pins are its own lines",
    async (number) => {
      const { rig, chips } = rigWith([0, 1, 2, 3, 4].map((at) => (at === number ? 'pinctrl-rp1' : `brcmstb-${at}`)));
      await rig.open();
      expect(chips.findIndex(({ held }) => held.size > 0)).toBe(number);
      expect([...chips[number].held.keys()].sort()).toEqual([16, 19, 20, 24, 25, 26]);
    },
  );

  test.each(['Second', 'gpiochip1', '/dev/gpiochip1'])(
    '"%s" names a chip, though another is closed to us',
    async (chip) => {
      const { rig, chips } = rigWith(['first', 'second'], withBus(FOUR_BITS, { chip }));
      rig.kernel.forbidden.add('/dev/gpiochip0');
      await rig.open();
      expect(chips[1].held.size).toBe(6);
    },
  );

  test.each([
    [[], undefined, 'There is no GPIO chip'],
    [
      ['a', 'b'],
      undefined,
      'There are several GPIO chips. Set "chip" to one of "a" (/dev/gpiochip0), "b" (/dev/gpiochip1).',
    ],
    [['a'], 'c', 'No GPIO chip is called "c". Set "chip" to one of "a"'],
  ])('among %j, %j is refused with the choices', async (labels, chip, message) => {
    await expect(rigWith(labels, withBus(FOUR_BITS, { chip })).rig.open()).rejects.toThrow(message);
  });

  test('a sysfs number is recognised', async () => {
    await expect(new Rig(wired('pc0802', 'gpio', { RS: 529, E: 24, ...NIBBLE })).open()).rejects.toThrow(
      "There is no line 529 on pinctrl-rp1 (/dev/gpiochip0), which has 0 to 53. Use the chip's own numbers",
    );
  });
});

test.each([
  [
    FOUR_BITS,
    ({ gpio }) => gpio.held.set(24, { consumer: 'w1' }),
    'Line 24 of pinctrl-rp1 (/dev/gpiochip0) is in use by "w1". Stop',
  ],
  [
    FOUR_BITS,
    ({ kernel }) => kernel.forbidden.add('/dev/gpiochip0'),
    /^No permission to open \/dev\/gpiochip0\..*usermod -aG gpio/,
  ],
  [BACKPACK, ({ kernel }) => kernel.forbidden.add('/dev/i2c-1'), 'usermod -aG i2c'],
  [BACKPACK, ({ i2c }) => i2c.claimed.add(0x27), 'A kernel driver holds 0x27 on /dev/i2c-1.'],
  [withBus(BACKPACK, { device: '3' }), () => {}, /^There is no \/dev\/i2c-3\. Switch I2C on.*one of \/dev\/i2c-1\.$/],
  [withBus(BACKPACK, { device: '/dev/gpiochip0' }), () => {}, '/dev/gpiochip0 is not an I2C bus.'],
  [withBus(BOARDS['SSD1306 on I2C'], { address: '0x3d' }), () => {}, 'No answer at 0x3d on /dev/i2c-1'],
  [
    BOARDS['SSD1306 on SPI'],
    ({ kernel }) => kernel.devices.delete('/dev/spidev0.0'),
    'There is no /dev/spidev0.0. Switch SPI on',
  ],
  [BOARDS['SSD1306 on SPI'], ({ gpio }) => gpio.held.set(27, { consumer: 'nematic' }), 'Stop the other Nematic app'],
])('obstacle %# is named with its remedy, and nothing stays claimed', async (board, obstruct, message) => {
  const rig = new Rig(board);
  obstruct(rig);
  await expect(rig.open()).rejects.toThrow(message);
  expect(rig.kernel.handles.size).toBe(0);
});

test('the survey lists devices and obstacles, and opens no bus', () => {
  const kernel = new FakeKernel();
  new FakeGpio(kernel, 10, 'other', 4);
  new FakeGpio(kernel, 2);
  kernel.devices.set('/dev/i2c-1', () => expect.unreachable());
  kernel.files.set('/sys/class/i2c-dev/i2c-1/name', Buffer.from('bcm2835\n'));
  kernel.forbidden.add('/dev/i2c-1');
  expect(surveyLinux(kernel)).toEqual({
    gpioChips: [
      { path: '/dev/gpiochip2', label: 'pinctrl-rp1', lines: 54, isHeader: true },
      { path: '/dev/gpiochip10', label: 'other', lines: 4, isHeader: false },
    ],
    i2cBuses: [{ path: '/dev/i2c-1', name: 'bcm2835' }],
    spiDevices: [],
    inputDevices: [],
    problems: [
      { subject: 'i2c', message: expect.stringMatching(/^No permission to open \/dev\/i2c-1\..*usermod -aG i2c/) },
      { subject: 'spi', message: expect.stringContaining('Switch SPI on') },
    ],
  });
  expect(kernel.handles.size).toBe(0);
});
