import { findModule, HEAL_STEPS, Writes } from '@nematic/display';
import { Bitmap } from '@nematic/graphics';
import { expect, test } from 'vitest';
import { checkDriver } from './check-driver.js';

const module = { ...findModule('ks0108-64x64'), name: 'toy', controller: 'toy', width: 32, height: 32 };
const [OFF, ON, BYTES] = [0x80, 0x81, 128];

/** A toy controller whose RAM is a bitmap. An instruction is an address, off or on. Each write takes 10 us. */
function createEmulator(_module, { onViolation } = {}) {
  const ram = new Bitmap(32, 32);
  let [address, on, readyNs] = [0, false, 0];
  ram.data.fill(0x5a);
  return {
    write(_chips, isData, byte, timeNs) {
      if (timeNs < readyNs) onViolation?.({ kind: 'busy', message: 'Too soon.' });
      readyNs = timeNs + 10_000;
      if (isData) ram.data[address] = byte;
      else if (byte < BYTES) address = byte;
      else on = byte === ON;
    },
    picture: () => (on ? ram.clone() : new Bitmap(32, 32)),
    powerCycle() {
      on = false;
      ram.data.fill(0xa5);
    },
  };
}

/** Its driver, with one flaw or none. */
function createDriver(flaw) {
  const waitUs = flaw === 'hurries' ? 9 : 10;
  let [held, wanted, awake, step] = [[], undefined, undefined, 0];
  const flush = (writes, from = 0) => {
    for (let at = from; at < BYTES; at++) {
      if (held[at] === wanted[at]) continue;
      writes.command(1, at, waitUs);
      writes.data(1, wanted[at], waitUs);
      held[at] = wanted[at];
    }
    return writes;
  };
  return {
    update({ picture, damage, sleep }) {
      const writes = new Writes();
      const on = !sleep || flaw === 'never sleeps';
      if (on !== awake || flaw === 'repeats itself') writes.command(1, on ? ON : OFF, waitUs);
      awake = on;
      wanted = flaw === 'keeps the buffer' ? picture.data : picture.data.slice();
      return flush(writes, flaw === 'misreads damage' && damage ? (damage.y + 1) * 4 : 0);
    },
    reset() {
      if (flaw !== 'ignores reset') [held, awake] = [[], undefined];
    },
    heal() {
      const writes = new Writes();
      if (awake === undefined && flaw !== 'heals too soon') return writes;
      if (flaw !== 'heals only RAM') writes.command(1, awake || flaw === 'heals awake' ? ON : OFF, waitUs);
      step = (step + 1) % (flaw === 'heals only a part' ? HEAL_STEPS - 1 : HEAL_STEPS);
      held.fill(undefined, step * 8, step * 8 + 8);
      return wanted ? flush(writes) : writes;
    },
  };
}

const check = (flaw, options) =>
  checkDriver({ module, createEmulator, createDriver: () => createDriver(flaw) }, options);

test('a sound driver passes', () => {
  expect(() => check('none')).not.toThrow();
});

test.each([
  ['hurries', 'The emulator reports "busy": Too soon.'],
  ['repeats itself', 'An unchanged picture cost 1 writes.'],
  ['keeps the buffer', 'heal()'],
  ['misreads damage', 'After update()'],
  ['ignores reset', 'After a half-sent list'],
  ['never sleeps', 'After a frame with sleep'],
  ['heals too soon', 'heal() wrote before the first update()'],
  ['heals only RAM', 'After a power cycle'],
  ['heals only a part', 'After a power cycle'],
  ['heals awake', 'After heal() during sleep'],
])('a driver that %s is caught', (flaw, message) => {
  expect(() => check(flaw)).toThrow(message);
});

test('a driver that leaves a settable contrast alone is caught', () => {
  const plugin = { module, createDriver, createEmulator: () => ({ ...createEmulator(module), contrast: 0.5 }) };
  expect(() => checkDriver(plugin)).toThrow('It must rise.');
});

test('the error has the seed that repeats it, and a picture of the difference', () => {
  expect(() => check('heals only a part', { seed: 7 })).toThrow(
    /toy fails with \{ seed: 7, runs: 1 \}.*\n[.#+-]{32}\n/s,
  );
});

test('a check of no runs is refused, since it could not fail', () => {
  expect(() => check('hurries', { runs: 0 })).toThrow('at least one run');
});
