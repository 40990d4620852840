import { findModule, withSettings } from '@nematic/display';
import { describe, expect, it } from 'vitest';
import { createEmulator } from '../controllers.js';
import { createPinEmulator } from './pin-emulator.js';
import { dataLevels } from './signals.js';

/** A KS0108 board with dark RAM and its display on, and a host that knows only `selects`: the levels for each chip. */
function board(name, settings, selects, pulseNs = 450) {
  const module = withSettings(findModule(name), settings);
  const faults = [];
  const onViolation = ({ kind }) => faults.push(kind);
  const emulator = createEmulator(module, { onViolation });
  const all = (1 << module.chips) - 1;
  for (const byte of [0x3f, 0xc0, 0x40]) emulator.write(all, false, byte);
  for (let at = 0; at < 512; at++) {
    if (at % 64 === 0) emulator.write(all, false, 0xb8 + at / 64);
    emulator.write(all, true, 0);
  }
  const pins = createPinEmulator(module, emulator, { onViolation });
  let timeNs = 50_000_000;
  const write = (x, RS, byte) => {
    const [CS1, CS2 = 0, CS3 = 0] = [...selects[x >> 6]].map(Number);
    timeNs += 20_000;
    pins.set({ RS, CS1, CS2, CS3, ...dataLevels(byte) }, timeNs);
    pins.set({ E: 1 }, timeNs + 140);
    pins.set({ E: 0 }, timeNs + 140 + pulseNs);
  };
  const plot = (x, y) => {
    write(x, 0, 0xb8 + (y >> 3));
    write(x, 0, 0x40 + (x & 63));
    write(x, 1, 1 << (y & 7));
  };
  const dots = () => {
    const picture = emulator.picture();
    const every = Array.from({ length: module.width * 64 }, (_, at) => [at >> 6, at & 63]);
    return every.filter(([x, y]) => picture.get(x, y)).map(String);
  };
  return { plot, dots, faults };
}

describe('a KS0108 board', () => {
  it('shows its halves in the wrong places if the selects are exchanged, until the host exchanges them too', () => {
    const wrong = board('ks0108-128x64', { reverseChips: true }, ['10', '01']);
    const right = board('ks0108-128x64', { reverseChips: true }, ['01', '10']);
    wrong.plot(0, 0);
    right.plot(0, 0);
    expect([wrong.dots(), right.dots()]).toEqual([['64,0'], ['0,0']]);
  });

  it('of 192x64 takes (130,9) with the selects high, high, low, and shows it twice with the wrong polarity', () => {
    const right = board('ks0108-192x64', {}, ['011', '101', '110']);
    const wrong = board('ks0108-192x64', {}, ['100', '010', '001']);
    right.plot(130, 9);
    wrong.plot(130, 9);
    expect([right.dots(), wrong.dots()]).toEqual([['130,9'], ['2,9', '66,9']]);
  });

  it('picks among three chips with two lines, and none with 11', () => {
    const { plot, dots, faults } = board('ks0108-192x64', { select: 'encoded' }, ['00', '01', '10', '11']);
    for (const chip of [0, 1, 2, 3]) plot(chip * 64, chip);
    expect({ dots: dots(), faults }).toEqual({ dots: ['0,0', '64,1', '128,2'], faults: [] });
  });

  it('loses the writes of a host that is too fast, and says so', () => {
    const { plot, dots, faults } = board('ks0108-128x64', {}, ['10', '01'], 200);
    plot(5, 5);
    expect({ dots: dots(), faults }).toEqual({ dots: [], faults: ['timing', 'timing', 'timing'] });
  });
});
