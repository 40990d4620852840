import { findModule, HEAL_STEPS, withSettings } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { checkDriver, createEmulator, createRandom, diffPictures, fillWithGarbage } from '@nematic/emulator';
import { Bitmap } from '@nematic/graphics';
import { describe, expect, test } from 'vitest';
import { madeUpScenes, write } from './s1d13700-made-up-scenes.js';
import { commandsOf, parametersOf, s1d13700Panel } from './s1d13700-panel.js';

const [SYSTEM_SET, MWRITE, SCROLL, CSRW, SLEEP_IN, DISP_OFF, DISP_ON, OVLAY] = [
  0x40, 0x42, 0x44, 0x46, 0x53, 0x58, 0x59, 0x5b,
];
const scenes = madeUpScenes({ font: 'large', x: 8, y: 0, seed: 1 });
const blank = () => new Bitmap(320, 240);

function noise(seed: number) {
  const picture = blank();
  fillWithGarbage(picture.data, createRandom(seed));
  return picture;
}

describe('set-up', () => {
  test.each([
    ['s1d13700-320x200', 0xc7],
    ['pg320240', 0xef],
  ])('%s gets its own C/R, L/F and pitch', (name, lastLine) => {
    const { module, show } = s1d13700Panel({}, name);
    const writes = show({ picture: new Bitmap(module.width, module.height) });
    expect(parametersOf(writes, SYSTEM_SET)).toEqual([0x35, 0x87, 0x0f, 0x27, 0x5a, lastLine, 0x28, 0x00]);
  });

  test('waits 3 ms after SYSTEM SET and after its first parameter, and turns the display on last', () => {
    const writes = s1d13700Panel().show({ picture: noise(1) });
    expect([0, 1, 2].map((at) => writes.busyUs(at))).toEqual([3000, 3000, 0]);
    const codes = commandsOf(writes).map(({ code }) => code);
    expect(codes.indexOf(DISP_ON)).toBe(codes.length - 1);
  });

  test('takes TC/R and the waits from the settings', () => {
    const writes = s1d13700Panel({ tcr: 57, waitUs: 2, wakeUs: 5000 }).show({ picture: blank() });
    expect(parametersOf(writes, SYSTEM_SET)[4]).toBe(57);
    expect([0, 1, 2, 5000].map((at) => writes.busyUs(at))).toEqual([5000, 5000, 2, 2]);
  });

  test.each([
    [{ tcr: 42 }, /"tcr".*from 43 to 255/],
    [{ layers: 'three' }, /"layers".*mixed, graphics/],
    [{ flash: 'yes' }, /"flash".*safe, always, never/],
  ])('refuses %j', (settings, message) => {
    expect(() => s1d13700Panel(settings)).toThrow(message);
  });

  test('works from whatever registers, and half-sent list, another program left', () => {
    for (let seed = 1; seed <= 20; seed++) {
      const random = createRandom(seed);
      const panel = s1d13700Panel();
      panel.strict = false;
      for (let left = 400; left > 0; left--) {
        const isData = random(5) > 0;
        panel.emulator.write(1, isData, isData ? random(256) : 0x40 + random(0x21));
      }
      panel.show({ picture: scenes.cursor(0) });
    }
  });

  test('with graphics only, no block is text and the ROM font is left alone', () => {
    const writes = s1d13700Panel({ layers: 'graphics' }).show({ picture: scenes.cursor(0) });
    expect(parametersOf(writes, SYSTEM_SET)[0]).toBe(0x30);
    expect(parametersOf(writes, OVLAY)).toEqual([0x0c]);
  });
});

describe.each(['mixed', 'graphics'])('with %s layers', (layers) => {
  const dataBytes = (writes) => commandsOf(writes).flatMap(({ code, bytes }) => (code === MWRITE ? bytes : []));

  test('the last dot is bit 0 of the byte at 257F in its layer', () => {
    const { show } = s1d13700Panel({ layers });
    const [, , , low, high] = parametersOf(show({ picture: blank() }), SCROLL);
    const address = high * 256 + low + 0x257f;
    const picture = blank();
    picture.set(319, 239);
    expect(commandsOf(show({ picture }))).toEqual([
      { code: CSRW, bytes: [address & 0xff, address >> 8] },
      { code: MWRITE, bytes: [0x01] },
    ]);
  });

  test('an 8x8 digit takes at most 8 display bytes, and the display stays on', () => {
    const { show } = s1d13700Panel({ layers });
    for (let step = 0; step < 40; step++) {
      const picture = scenes.progress(0);
      write(picture, 'small', String(step % 10), 64, 200);
      const writes = show({ picture });
      if (step === 0) continue;
      expect(dataBytes(writes).length).toBeLessThanOrEqual(8);
      expect(commandsOf(writes).filter(({ code }) => [SYSTEM_SET, DISP_OFF, SLEEP_IN].includes(code))).toEqual([]);
    }
  });

  test('after an extra strobe in a burst the next one lands, wherever it is, and healing repairs the rest', () => {
    const panel = s1d13700Panel({ layers });
    const picture = blank();
    panel.show({ picture });
    // Enough places for the first burst to end at every offset in 256 bytes.
    for (let first = 0; first < 256; first++) {
      const [value, second] = [1 + (first % 255), first + 6];
      picture.data[first] = value;
      picture.data[second] = value;
      const writes = panel.driver.update({ picture });
      let isHit = false;
      for (const { code, bytes } of commandsOf(writes)) {
        panel.emulator.write(1, false, code);
        for (const byte of bytes) panel.emulator.write(1, true, byte);
        if (code === MWRITE && !isHit) panel.emulator.write(1, true, 0xff);
        isHit ||= code === MWRITE;
      }
      expect(panel.emulator.picture().data[second]).toBe(value);
    }
    expect(panel.emulator.picture().equals(picture)).toBe(false);
    for (let step = 0; step < HEAL_STEPS; step++) panel.send(panel.driver.heal());
    expect(diffPictures(picture, panel.emulator.picture())).toBe('');
  });

  test('healing after a power cycle also restores what is off the glass', () => {
    const panel = s1d13700Panel({ layers });
    for (let step = 0; step < 4; step++) panel.show({ picture: scenes.pages(step) });
    panel.strict = false;
    panel.emulator.powerCycle();
    for (let step = 0; step < HEAL_STEPS; step++) panel.send(panel.driver.heal());
    for (let step = 3; step < 6; step++) panel.show({ picture: scenes.pages(step) });
  });

  test('a round of healing keeps the display off for at most 40 us, though SYSTEM SET turns it off', () => {
    const { driver, emulator, clock, show } = s1d13700Panel({ layers });
    show({ picture: scenes.cursor(0) });
    let [offNs, offSinceNs] = [0, undefined];
    const write = (chips, isData, byte, timeNs) => {
      emulator.write(chips, isData, byte, timeNs);
      if (!isData && byte === 0x40) offSinceNs = timeNs;
      if (!isData && byte === 0x59) offNs += timeNs - offSinceNs;
    };
    for (let step = 0; step < HEAL_STEPS; step++) clock.play(driver.heal(), { write });
    expect(offNs).toBeGreaterThan(0);
    expect(offNs).toBeLessThanOrEqual(40_000);
  });

  test.each([1, 2])('healing wakes a chip that is deaf for 3 ms after write %i starts its oscillator', (heard) => {
    const panel = s1d13700Panel({ layers });
    const picture = scenes.cursor(0);
    panel.show({ picture });
    panel.strict = false;
    panel.emulator.powerCycle();
    let [count, readyNs] = [0, 0];
    const write = (chips, isData, byte, timeNs) => {
      if (timeNs >= readyNs) panel.emulator.write(chips, isData, byte, timeNs);
      if (++count === heard) readyNs = timeNs + 3e6;
    };
    for (let step = 0; step < HEAL_STEPS; step++) panel.clock.play(panel.driver.heal(), { write });
    expect(diffPictures(picture, panel.emulator.picture())).toBe('');
  });

  test('sleep sends SLEEP IN once, and waking rewrites the registers but not RAM', () => {
    const { driver, show, send } = s1d13700Panel({ layers });
    const picture = scenes.cursor(0);
    show({ picture });
    expect(commandsOf(send(driver.update({ picture, sleep: true }))).at(-1).code).toBe(SLEEP_IN);
    expect(driver.update({ picture, sleep: true }).length).toBe(0);
    expect(dataBytes(show({ picture }))).toEqual([]);
  });

  test('blinking text is flashed by the chip, at no further cost', () => {
    const { driver, emulator, show } = s1d13700Panel({ layers });
    const dark = scenes.cursor(0);
    const picture = dark.clone();
    write(picture, 'large', 'HOT', 221, 96);
    show({ picture });
    show({ picture, dark });
    expect([driver.flashing, emulator.animated]).toEqual([true, true]);
    expect(diffPictures(dark, emulator.picture(400e6))).toBe('');
    expect(show({ picture, dark }).length).toBe(0);
    show({ picture });
    expect([driver.flashing, emulator.animated]).toEqual([false, false]);
  });

  test.each([
    ['safe', false],
    ['always', true],
  ])('text that blinks in an inverse bar needs XOR, so flash=%s gives flashing=%s', (flash, flashing) => {
    const { driver, emulator, show } = s1d13700Panel({ layers, flash });
    const dark = scenes.cursor(0);
    const picture = dark.clone();
    write(picture, 'large', 'HOT', 221, 16);
    show({ picture, dark });
    expect(driver.flashing).toBe(flashing);
    expect(diffPictures(flashing ? dark : picture, emulator.picture(400e6))).toBe('');
  });

  test.each(['safe', 'always'])('with flash=%s, random blinking areas are right in both phases', (flash) => {
    const { driver, emulator, show } = s1d13700Panel({ layers, flash });
    const random = createRandom(5);
    const outcomes = new Set();
    for (let step = 0; step < 24; step++) {
      const picture = random(4) ? scenes.list(step) : noise(step);
      const dark = picture.clone();
      const area = { x: random(200), y: random(200), width: 1 + random(300), height: 1 + random(60) };
      dark.fill(area, random(3) ? 'off' : 'invert');
      show(random(4) ? { picture, dark } : { picture });
      expect(diffPictures(driver.flashing ? dark : picture, emulator.picture(400e6))).toBe('');
      outcomes.add(driver.flashing);
    }
    expect(outcomes.size).toBe(2);
  });

  test.each(['s1d13700-320x200', 's1d13700-240x128', 's1d13700-72x33'])('%s keeps the contract', (name) => {
    const module = withSettings(findModule(name), { layers, flash: 'always' });
    expect(() => checkDriver({ module, createDriver, createEmulator }, { runs: 1 })).not.toThrow();
  });
});

describe('blinking', () => {
  test('over a picture of too many tiles uses the text layer for the blinking part', () => {
    const { driver, emulator, show } = s1d13700Panel();
    const picture = noise(2);
    const dark = picture.clone();
    dark.fill({ x: 30, y: 30, width: 40, height: 20 }, 'off');
    show({ picture });
    expect(show({ picture, dark }).length).toBeLessThan(600);
    expect(driver.flashing).toBe(true);
    expect(diffPictures(dark, emulator.picture(400e6))).toBe('');
  });

  test('is left to the host when neither part fits in CGRAM', () => {
    const { driver, show } = s1d13700Panel();
    const picture = noise(3);
    const dark = picture.clone();
    dark.fill({ x: 0, y: 0, width: 160, height: 240 }, 'off');
    show({ picture, dark });
    expect(driver.flashing).toBe(false);
    expect(show({ picture, dark }).length).toBe(0);
  });

  test('is left to the host with flash=never', () => {
    const { driver, show } = s1d13700Panel({ flash: 'never' });
    show({ picture: scenes.cursor(0), dark: blank() });
    expect(driver.flashing).toBe(false);
  });
});

test('the memory pointer never rests on a cell of the text layer', () => {
  const { emulator, show } = s1d13700Panel();
  const [low, high] = parametersOf(show({ picture: scenes.cursor(0) }), SCROLL);
  for (let step = 1; step < 6; step++) {
    expect(parametersOf(show({ picture: scenes.cursor(step) }), SCROLL)).toBeUndefined();
    emulator.write(1, false, 0x47);
    const offset = emulator.read(1, true) + 256 * emulator.read(1, true) - (low + 256 * high);
    expect(offset < 0 || offset >= 600).toBe(true);
  }
});
