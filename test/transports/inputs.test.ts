import { describe, expect, test } from 'vitest';
import { BOARDS } from '../hardware/rig/boards.js';
import { errno } from '../hardware/rig/fake-kernel.js';
import { Rig } from '../hardware/rig/rig.js';

const OLED = BOARDS['SSD1306 on I2C'];
const rigWith = (...inputs) => new Rig({ ...OLED, wiring: { ...OLED.wiring, inputs } });

/** The events so far, in short. */
const heard = ({ events }) =>
  events.splice(0).map(({ type, button, char, direction, x, y, down }) => {
    const edge = down === undefined ? '' : down ? '+' : '-';
    return edge + (type === 'touch' ? `${x},${y}` : (button ?? char ?? direction));
  });

/** Opens a rig with a function that forces a line to a level, or lets it float, and then lets time pass. */
async function withLines(input) {
  const rig = rigWith(input);
  const levels = new Map();
  rig.gpio.outside = (line) => levels.get(line);
  const force = (line, level, thenMs = 1) => {
    levels.set(line, level);
    rig.gpio.sense();
    if (thenMs > 0) rig.kernel.run(thenMs);
  };
  return { rig: await rig.open(), force };
}

describe('buttons', () => {
  const BUTTONS = { type: 'buttons', pins: { up: 5, select: [6, 13] } };

  test('a press and a release that bounce are one event each, and a spike is none', async () => {
    const { rig, force } = await withLines(BUTTONS);
    for (const level of [0, undefined, 0, undefined, 0]) force(5, level);
    rig.kernel.run(20);
    for (const level of [undefined, 0, undefined]) force(5, level);
    force(13, 0, 3);
    force(13, undefined, 50);
    expect(heard(rig)).toEqual(['+up', '-up']);
    expect(rig.kernel.timers.size).toBe(0);
  });

  test('presses made while the thread was held up arrive in order', async () => {
    const { rig, force } = await withLines(BUTTONS);
    for (const line of [13, 5, 6]) {
      for (const level of [0, undefined]) {
        force(line, level, 0);
        rig.kernel.timeNs += 30e6;
      }
    }
    rig.kernel.run(1);
    expect(heard(rig)).toEqual(['+select', '-select', '+up', '-up', '+select', '-select']);
  });

  test('activeHigh turns the levels round', async () => {
    const { rig, force } = await withLines({ ...BUTTONS, activeHigh: true });
    force(5, 1, 20);
    expect(heard(rig)).toEqual(['+up']);
  });

  test("a line that is busy fails the whole transport, the panel's part included", async () => {
    const rig = rigWith(BUTTONS);
    rig.gpio.held.set(6, { consumer: 'gpio-keys' });
    await expect(rig.open()).rejects.toThrow('Line 6 of pinctrl-rp1 (/dev/gpiochip0) is in use by "gpio-keys".');
    expect(rig.kernel.handles.size).toBe(0);
  });
});

describe('an encoder', () => {
  /** Each state says which of the contacts A and B are closed. */
  async function turn(states, options) {
    const { rig, force } = await withLines({ type: 'encoder', pins: { a: 17, b: 18, select: 4 }, ...options });
    for (const [a, b, select] of states.split(' ')) {
      force(17, a === '1' ? 0 : undefined);
      force(18, b === '1' ? 0 : undefined);
      force(4, select ? 0 : undefined, 20);
    }
    return heard(rig);
  }

  test('a whole cycle is one step at four transitions a detent, and two at two', async () => {
    expect(await turn('10 11 01 00 01 11 10 00')).toEqual(['cw', 'ccw']);
    expect(await turn('01 11 10 00', { transitions: 2, reverse: true })).toEqual(['cw', 'cw']);
  });

  test('bounce is no step, nor is half a detent before a press', async () => {
    expect(await turn('01 00 01 00 01 11 11! 01 00')).toEqual(['+select', '-select']);
  });
});

test('a keypad reports each key once, and is scanned only while one is held', async () => {
  const [rows, columns] = [
    [5, 6],
    [12, 16],
  ];
  const keys = ['1 up'.split(' '), '2 select'.split(' ')];
  const rig = await rigWith({ type: 'keypad', rows, columns, keys }).open();
  const hold = (...held) => {
    const isLow = (line) => held.some(([row, column]) => columns[column] === line && rig.gpio.driven(rows[row]) === 0);
    rig.gpio.outside = (line) => (isLow(line) ? 0 : undefined);
    rig.gpio.sense();
    rig.kernel.run(50);
  };
  rig.gpio.onDrive = (line) => expect(rig.gpio.driven(line), 'a row is never driven high').not.toBe(1);
  hold([1, 0]);
  hold([1, 0], [0, 0]);
  hold();
  expect(rig.kernel.timers.size).toBe(0);
  hold([1, 1]);
  hold();
  expect(heard(rig)).toEqual(['2', '1', '+select', '-select']);
});

describe("the plate's keys", () => {
  test('are select, right, down, up and left from A0, between frames too', async () => {
    const rig = await new Rig(BOARDS["Adafruit's RGB plate"]).open();
    for (let pin = 0; pin < 5; pin++) {
      rig.panel.expander.grounded = 1 << pin;
      rig.kernel.run(50);
      await rig.show(rig.noise(pin));
    }
    expect(heard(rig).filter((event) => event[0] === '+')).toEqual(['+select', '+right', '+down', '+up', '+left']);
    expect(rig.glass).toBe(rig.noise(4).toArt());
  });

  test('report a plate that stops answering as lost, once', async () => {
    const rig = await new Rig(BOARDS["Adafruit's RGB plate"]).open();
    rig.i2c.bytesUntilFault = 0;
    rig.kernel.run(100);
    expect(rig.losses).toEqual([expect.stringContaining('No answer at 0x20')]);
    expect(rig.kernel.handles.size).toBe(0);
  });
});

describe('an input device', () => {
  const [SYN, KEY, ABS] = [0, 1, 3];
  const EVIOCGABS = 0x80184540;

  /** Plugs in a device whose X reads 0 to 1270, and Y 0 to 630. */
  function plug({ kernel }) {
    const queue = [];
    const ioctl = (request, info) => {
      const maximum = [1270, 630][request - EVIOCGABS];
      if (maximum) info.writeInt32LE(maximum, 8);
    };
    kernel.devices.set('/dev/input/event3', () => ({ queue, ioctl }));
    kernel.files.set('/sys/class/input/event3/device/name', Buffer.from('ADS7846 Touchscreen\n'));
    const emit = (...records) => {
      for (const [type, code, value] of [...records, [SYN, 0, 0]]) {
        const time = Buffer.alloc(['arm', 'ia32'].includes(process.arch) ? 8 : 16);
        queue.push(Buffer.concat([time, Buffer.from(Int32Array.of(type | (code << 16), value).buffer)]));
      }
      kernel.run(1);
    };
    const unplug = () => {
      kernel.devices.delete('/dev/input/event3');
      queue.push(errno('ENODEV'));
      kernel.run(1);
    };
    return { emit, unplug };
  }

  test.each([
    [undefined, '+10,30'],
    [{ x: [1100, 100] }, '+127,30'],
    [{ swapAxes: true }, '+60,5'],
  ])('with the calibration %j puts a touch at %s', async (touch, place) => {
    const rig = rigWith({ type: 'evdev', device: 'ads7846', touch });
    const { emit } = plug(rig);
    await rig.open();
    emit([KEY, 0x14a, 1], [ABS, 0, 100], [ABS, 1, 300]);
    expect(heard(rig)).toEqual([place]);
  });

  test('that is missing at the start is refused, with the names of the others', async () => {
    const rig = rigWith({ type: 'evdev', device: 'Keypad' });
    plug(rig);
    await expect(rig.open()).rejects.toThrow(
      'called "Keypad". Plug it in, or set "device" to one of "ADS7846 Touchscreen".',
    );
  });

  test('that is unplugged lets go of its keys, leaves the panel working, and is found again', async () => {
    const rig = rigWith({ type: 'evdev', device: 'ADS7846', keys: { 59: 'back' } });
    const { emit, unplug } = plug(rig);
    await rig.open();
    emit([KEY, 59, 1]);
    unplug();
    expect([heard(rig), rig.losses]).toEqual([['+back', '-back'], [expect.stringContaining('event3 is gone')]]);

    await rig.transport.close();
    await rig.open();
    await rig.show(rig.noise(1));
    expect(rig.glass).toBe(rig.noise(1).toArt());
    const again = plug(rig);
    rig.kernel.run(1500);
    again.emit([KEY, 28, 1]);
    expect([heard(rig), rig.losses.length]).toEqual([['+select'], 1]);
  });
});
