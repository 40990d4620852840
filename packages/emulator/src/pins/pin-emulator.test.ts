import { findModule, withSettings } from '@nematic/display';
import { describe, expect, it } from 'vitest';
import { createPinEmulator } from './pin-emulator.js';
import { dataLevels } from './signals.js';

const AWAKE = 50_000_000;
// The KS0108's limits: setup 140, E high 450, data setup 200, hold 10, E low 450, cycle 1000.
const LIMITS = { setup: 140, pulse: 450, data: 200 };

function bench(name, settings = {}, options = {}) {
  const cycles = [];
  const faults = [];
  const chip = {
    write: (chips, isData, byte) => cycles.push(`${chips} ${isData ? 'd' : 'c'} ${byte.toString(16)}`),
    read: (chips, isData) => {
      cycles.push(`${chips} read ${isData ? 'data' : 'status'}`);
      return 0x5a;
    },
    reset: () => cycles.push('reset'),
  };
  const onViolation = ({ message }) => faults.push(message);
  const pins = createPinEmulator(withSettings(findModule(name), settings), chip, { onViolation, ...options });
  /** One write whose E rises at `rise`. */
  const write = (rise, address, byte, times = {}) => {
    const { setup, pulse, data } = { ...LIMITS, ...times };
    pins.set(address, rise - setup);
    pins.set({ E: 1 }, rise);
    pins.set(dataLevels(byte), rise + pulse - data);
    pins.set({ E: 0 }, rise + pulse);
  };
  return { pins, cycles, faults, write };
}

describe('a 6800 bus', () => {
  it('latches when E falls, with every time at its limit', () => {
    const { cycles, faults, write } = bench('pg12864wrm');
    write(AWAKE, { CS1: 1 }, 0xb9);
    write(AWAKE + 1000, { CS2: 1, RS: 1 }, 0x02);
    expect({ cycles, faults }).toEqual({ cycles: ['1 c b9', '3 d 2'], faults: [] });
  });

  it.each([
    [{ setup: 139 }, 'The setup of CS1 for E was 139 ns; it needs 140 ns.'],
    [{ pulse: 449 }, 'The pulse of E was 449 ns; it needs 450 ns.'],
    [{ data: 199 }, 'The setup of D0 for E was 199 ns; it needs 200 ns.'],
  ])('drops and reports a write with %o', (times, message) => {
    const { cycles, faults, write } = bench('pg12864wrm');
    write(AWAKE + 1000, { CS1: 1 }, 0xfe, times);
    expect({ cycles, faults }).toEqual({ cycles: [], faults: [message] });
  });

  it.each([
    [450, 999, 'The cycle of E was 999 ns; it needs 1000 ns.'],
    [600, 1049, 'The rest of E was 449 ns; it needs 450 ns.'],
  ])('drops an early strobe: after a pulse of %i ns, at %i ns', (pulse, gap, message) => {
    const { cycles, faults, write } = bench('pg12864wrm');
    write(AWAKE, { CS1: 1 }, 0xaa, { pulse });
    write(AWAKE + gap, {}, 0x55);
    expect({ cycles, faults }).toEqual({ cycles: ['1 c aa'], faults: [message] });
  });

  it('reports once that data changed too soon after E fell, and latches the old byte', () => {
    const { pins, cycles, faults } = bench('hd44780-16x2');
    pins.set({ ...dataLevels(0x30), E: 1 }, AWAKE);
    pins.set({ ...dataLevels(0xcf), E: 0 }, AWAKE + 450);
    expect({ cycles, faults }).toEqual({ cycles: ['1 c 30'], faults: ['The hold of D0 was 0 ns; it needs 20 ns.'] });
  });

  it('drops a write whose RS changes as E rises, or while it is high', () => {
    const { pins, cycles, faults } = bench('hd44780-16x2');
    pins.set({ RS: 1, E: 1 }, AWAKE);
    pins.set({ E: 0 }, AWAKE + 1000);
    pins.set({ E: 1 }, AWAKE + 2000);
    pins.set({ RS: 0 }, AWAKE + 2100);
    pins.set({ E: 0 }, AWAKE + 3000);
    expect(cycles).toEqual([]);
    expect(faults).toEqual(['The setup of RS for E was 0 ns; it needs 100 ns.', 'RS changed during E.']);
  });

  it('gives each controller of a 40x4 its own E, and reads open data lines as high', () => {
    const { pins, cycles } = bench('pc4004');
    [{ E: 1 }, { E2: 1 }, { E: 1, E2: 1 }].forEach((enables, at) => {
      pins.set({ D7: 0, D6: 0, ...enables }, AWAKE + at * 2000);
      pins.set({ E: 0, E2: 0 }, AWAKE + at * 2000 + 450);
    });
    expect(cycles).toEqual(['1 c 3f', '2 c 3f', '3 c 3f']);
  });

  it('drives the data lines only while E is high, and only from one chip', () => {
    const { pins, cycles, faults } = bench('pg12864wrm');
    const seen = [{ RW: 1, CS2: 1 }, { E: 1 }, { E: 0 }, { CS1: 1 }, { E: 1 }].map((levels, at) => {
      pins.set(levels, AWAKE + at * 1000);
      return pins.data;
    });
    expect(seen).toEqual([undefined, 0x5a, undefined, undefined, undefined]);
    expect(cycles).toEqual(['2 read status']);
    expect(faults).toEqual([expect.stringContaining('also set to drive')]);
  });

  it('checks order alone when timing is off', () => {
    const { cycles, faults, write } = bench('pg12864wrm', {}, { timing: false });
    write(0, { CS1: 1 }, 0x3f, { setup: 0, pulse: 0, data: 0 });
    expect({ cycles, faults }).toEqual({ cycles: ['1 c 3f'], faults: [] });
  });
});

describe('select lines', () => {
  it.each([
    ['ks0108-128x64', { select: 'active-high' }, { '10': 1, '01': 2, '00': 0, '11': 3 }],
    ['ks0108-128x64', { select: 'active-low' }, { '01': 1, '10': 2, '11': 0, '00': 3 }],
    ['ks0108-128x64', { select: 'one-line' }, { '0': 1, '1': 2 }],
    ['ks0108-128x64', { reverseChips: true }, { '10': 2, '01': 1 }],
    ['ks0108-192x64', { select: 'active-low' }, { '011': 1, '101': 2, '110': 4, '111': 0, '000': 7 }],
    ['ks0108-192x64', { select: 'active-high' }, { '100': 1, '010': 2, '001': 4, '000': 0, '111': 7 }],
    ['ks0108-192x64', { select: 'encoded' }, { '00': 1, '01': 2, '10': 4, '11': 0 }],
  ])('follow the table of %s with %o', (name, settings, table) => {
    for (const [levels, chips] of Object.entries(table)) {
      const { cycles, write } = bench(name, settings);
      write(AWAKE, Object.fromEntries([...levels].map((level, at) => [`CS${at + 1}`, Number(level)])), 0x3f);
      expect(cycles, levels).toEqual(chips === 0 ? [] : [`${chips} c 3f`]);
    }
  });
});

describe('reset and power-up', () => {
  it('drops writes before power-up ends, during reset, and too soon after it', () => {
    const { pins, cycles, faults, write } = bench('pg12864wrm');
    write(1000, { CS1: 1 }, 1);
    pins.set({ RST: 0 }, AWAKE);
    write(AWAKE + 1000, {}, 2);
    pins.set({ RST: 1 }, AWAKE + 2_000_000);
    write(2 * AWAKE, {}, 3);
    write(2 * AWAKE + 2_000_000, {}, 4);
    expect(cycles).toEqual(['reset', '1 c 4']);
    expect(faults.map((fault) => fault.slice(0, 12))).toEqual(['The wait aft', 'A write came', 'The wait aft']);
  });

  it('shows reset in the status, and ignores a pulse that is too short', () => {
    const { pins, cycles, faults } = bench('pg12864wrm');
    pins.set({ RST: 0, RW: 1, CS1: 1 }, 0);
    pins.set({ E: 1 }, 200);
    expect(pins.data).toBe(0x30);
    pins.set({ RST: 1 }, 900);
    expect({ cycles, faults }).toEqual({ cycles: [], faults: ['The pulse of RST was 900 ns; it needs 2000000 ns.'] });
  });
});

describe('an 8080 bus', () => {
  const play = (steps) => {
    const { pins, cycles, faults } = bench('pg320240');
    [{ CS: 1, ...dataLevels(0x42) }, ...steps].forEach((levels, at) => {
      pins.set(levels, AWAKE + at * 1000);
    });
    return { cycles, faults, data: pins.data };
  };

  it('latches when /WR rises, whichever of /CS and /WR fell first; A0 high is a command', () => {
    const steps = [{ RS: 1, CS: 0 }, { WR: 0 }, { WR: 1 }, { CS: 1, RS: 0 }, { WR: 0 }, { CS: 0 }, { WR: 1 }];
    expect(play(steps)).toEqual({ cycles: ['1 c 42', '1 d 42'], faults: [] });
  });

  it('ignores strobes while /CS is high, and reports one that /CS cuts short', () => {
    const { cycles, faults } = play([{ WR: 0 }, { WR: 1 }, { CS: 0, WR: 0 }, { CS: 1 }, { WR: 1 }]);
    expect({ cycles, faults }).toEqual({ cycles: [], faults: ['CS rose before WR, so nothing was written.'] });
  });

  it('reads data with A0 high', () => {
    expect(play([{ RS: 1, CS: 0 }, { RD: 0 }])).toEqual({ cycles: ['1 read data'], faults: [], data: 0x5a });
  });
});
