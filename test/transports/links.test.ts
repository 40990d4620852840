import { HEAL_STEPS } from '@nematic/display';
import { createRandom } from '@nematic/emulator';
import { describe, expect, test } from 'vitest';
import { BOARDS, BYTE, NIBBLE, wired } from '../hardware/rig/boards.js';
import { Rig } from '../hardware/rig/rig.js';

/** A whole picture, a small change and some healing, then a restart that finds the panel as it was left. */
async function exercise(rig) {
  await rig.open();
  const picture = rig.noise(1);
  await rig.show(picture);
  picture.fill({ x: 5, y: 8, width: 10, height: 8 }, 'off');
  await rig.show(picture);
  for (let step = 0; step < 3; step++) await rig.transport.send(rig.driver.heal());
  expect(rig.panel.violations).toEqual([]);
  expect(rig.glass).toBe(picture.toArt());
  await rig.transport.close();
  expect(rig.kernel.handles.size + rig.kernel.timers.size).toBe(0);
}

/** The time that the second picture takes, in microseconds, and its writes. */
async function redraw(board, options) {
  const rig = await new Rig(board, options).open();
  await rig.show(rig.noise(1));
  rig.kernel.run(10);
  const writes = rig.driver.update({ picture: rig.noise(2) });
  const [startNs, before] = [rig.kernel.timeNs, rig.i2c.transfers.length + rig.spiTransfers.length];
  await rig.transport.send(writes);
  expect(rig.panel.violations).toEqual([]);
  const transfers = [...rig.i2c.transfers, ...rig.spiTransfers].slice(before);
  return { us: (rig.kernel.timeNs - startNs) / 1000, writes, transfers };
}

const boardsOn = (...buses) => Object.entries(BOARDS).filter(([, { solder }]) => buses.includes(solder.bus));

test.each(Object.entries(BOARDS))('%s shows the picture within the datasheet, on a host with no delays', (_, board) =>
  exercise(new Rig(board)),
);

describe('GPIO', () => {
  test.each(['HD44780 polled on 4 bits', 'KS0108 polled'])('%s keeps its times on a host that stalls', (name) => {
    const rig = new Rig(BOARDS[name]);
    const random = createRandom(7);
    rig.kernel.callNs = () => (random(500) === 0 ? 80e6 : random(300));
    return exercise(rig);
  });

  test('two chips work at the same time', async () => {
    const { us, writes } = await redraw(BOARDS['KS0108 with selects active high']);
    expect(us / writes.length).toBeLessThan(0.6 * 20);
  });

  test('polling takes a fast chip at its own pace', async () => {
    const timed = await redraw(BOARDS['HD44780 on 8 bits, with R/W on a pin']);
    const polled = await redraw(BOARDS['HD44780 polled on 8 bits']);
    expect(polled.us / timed.us).toBeLessThan(0.8);
  });

  test('polling waits for a slow chip', () => exercise(new Rig(BOARDS['KS0108 polled'], { actual: { clockKhz: 50 } })));

  test('the host never drives the data lines during a read', async () => {
    const rig = new Rig(BOARDS['HD44780 polled on 8 bits']);
    const { onDrive } = rig.gpio;
    const driven = [];
    rig.gpio.onDrive = (line, level) => {
      onDrive(line, level);
      if (rig.gpio.driven(7) === 1)
        driven.push(Object.values(BYTE).some((data) => rig.gpio.driven(data) !== undefined));
    };
    await exercise(rig);
    expect(new Set(driven)).toEqual(new Set([false]));
  });

  test('a busy flag that stays high is an error, not a hang', async () => {
    const rig = await new Rig(BOARDS['KS0108 polled']).open();
    rig.gpio.outside = () => 1;
    rig.kernel.callNs = () => 100_000;
    await expect(rig.show(rig.noise(1))).rejects.toThrow('The busy flag never cleared. Check the power, R/W and DB7');
  });

  test('slowdown stretches every cycle', async () => {
    const pins = { RS: 25, WR: 24, ...BYTE };
    const { us, writes } = await redraw(wired('s1d13700-64x32', 'gpio', pins, { slowdown: 3 }));
    expect(us / writes.length).toBeCloseTo(3 * 2, 1);
  });

  test('reset is pulsed once, and the backlight follows its polarity', async () => {
    const pins = { RS: 25, E: 24, RST: 27, LED: 18, ...NIBBLE };
    const rig = new Rig(wired('st7920-128x64', 'gpio', pins, { backlightActiveLow: true }));
    const reset = [];
    rig.gpio.onDrive = (line, level) => line === 27 && reset.push(level);
    await rig.open();
    expect([reset, rig.gpio.driven(18)]).toEqual([[1, 0, 1], 0]);
    await rig.transport.setBacklight(false);
    await rig.show(rig.noise(1));
    expect(rig.gpio.driven(18)).toBe(1);
  });
});

describe('I2C', () => {
  const expanders = boardsOn('pcf8574', 'mcp23008', 'mcp23017');

  test.each(expanders)('%s keeps its waits at 400 kHz', (_, board) => exercise(new Rig(board, { clockKhz: 400 })));

  test.each([100, 400])('a bus of unknown speed works at %i kHz', (clockKhz) =>
    exercise(new Rig(BOARDS['the usual PCF8574 backpack'], { clockKhz, isStated: false })),
  );

  test('a bus faster than the wiring says does lose writes, so the padding is needed', async () => {
    const board = BOARDS['the usual PCF8574 backpack'];
    const wiring = { ...board.wiring, bus: { type: 'pcf8574', speedKhz: 100 } };
    const rig = await new Rig({ ...board, wiring }, { clockKhz: 400 }).open();
    await rig.show(rig.noise(1));
    expect(rig.panel.violations[0]).toMatch(/^busy/);
  });

  test.each(expanders)('%s sends a frame in one transfer', async (_, board) => {
    expect((await redraw(board)).transfers).toHaveLength(1);
  });

  test.each([
    ['the usual PCF8574 backpack', 100, 4],
    ['the usual PCF8574 backpack', 400, 5],
    ["Adafruit's RGB plate", 100, 4],
  ])('%s at %i kHz takes %i bytes for one more character', async (name, clockKhz, bytes) => {
    const rig = await new Rig(BOARDS[name], { clockKhz }).open();
    const [picture, lengths] = [rig.noise(0), []];
    for (const count of [0, 1, 2, 3]) {
      picture.fill(picture.bounds, 'off');
      await rig.show(picture);
      picture.fill({ x: 20, y: 8, width: 5 * count, height: 8 });
      await rig.show(picture);
      lengths.push(rig.i2c.transfers.at(-1).length);
    }
    expect(lengths[3] - lengths[2]).toBe(bytes);
  });

  test.each(['the usual PCF8574 backpack', 'KS0108 on an MCP23017', 'SSD1306 on I2C'])(
    '%s works on an adapter that has only SMBus',
    (name) => {
      const rig = new Rig(BOARDS[name], { clockKhz: 400 });
      rig.i2c.smbusOnly = true;
      return exercise(rig);
    },
  );

  test('maxTransfer is kept', async () => {
    const { transfers } = await redraw(wired('ssd1306-128x64', 'i2c', {}, { maxTransfer: 32 }));
    expect(Math.max(...transfers.map(({ length }) => length))).toBe(32);
  });

  test.each([
    ['the usual PCF8574 backpack', 0x08, 0x08],
    ['the LCM1602 backpack', 0x08, 0],
    ['the mjkdz backpack', 0x80, 0],
    ['the LCDXIO backpack', 0x80, 0],
    ["Adafruit's MCP23008 backpack", 0x80, 0x80],
    ["Adafruit's RGB plate", 0x1c0, 0],
  ])('%s starts lit, and stays dark through a frame once switched off', async (name, mask, lit) => {
    const rig = await new Rig(BOARDS[name]).open();
    expect(rig.panel.expander.levels & mask).toBe(lit);
    await rig.transport.setBacklight(false);
    rig.kernel.run(2000);
    await rig.show(rig.noise(1));
    expect(rig.panel.expander.levels & mask).toBe(lit ^ mask);
  });

  test.each(expanders)('%s heals after a power dip of the whole board', async (_, board) => {
    const rig = await new Rig(board).open();
    await rig.show(rig.noise(1));
    rig.panel.emulator.powerCycle(rig.kernel.timeNs);
    rig.panel.expander.powerCycle(rig.kernel.timeNs);
    for (let step = 0; step < 2 * HEAL_STEPS + 4; step++) {
      rig.kernel.run(250);
      await rig.transport.send(rig.driver.heal());
    }
    expect(rig.glass).toBe(rig.noise(1).toArt());
    expect(rig.events).toEqual([]);
  });

  test('the plate starts from the registers that a killed process left, and puts them back as other programs expect', async () => {
    const board = BOARDS["Adafruit's RGB plate"];
    const rig = await new Rig(board).open();
    await rig.show(rig.noise(2));
    rig.kernel.run(1);
    // Opening without closing is what the next process does.
    rig.driver.reset();
    await exercise(rig);
    const [IODIRA, IODIRB] = [0x00, 0x01];
    const read = (register) => {
      rig.panel.expander.start();
      rig.panel.expander.receive(register, 0);
      return rig.panel.expander.transmit();
    };
    expect([read(IODIRA), read(IODIRB)]).toEqual([0x3f, 0x00]);
  });
});

describe('SPI', () => {
  test('a run of data is one transfer', async () => {
    const { transfers } = await redraw(BOARDS['SH1106 on SPI']);
    expect(transfers.length).toBeLessThanOrEqual(2 * 8 + 1);
  });

  test("an ST7920 frame needs no pauses, and is cut only at spidev's buffer", async () => {
    const { transfers, writes } = await redraw(BOARDS['ST7920 in serial mode']);
    expect(transfers).toHaveLength(Math.ceil((3 * writes.length) / 4095));
  });
});
