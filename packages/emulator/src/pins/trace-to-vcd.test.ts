import { findModule, withSettings } from '@nematic/display';
import { describe, expect, it } from 'vitest';
import { parseTrace } from '../trace/parse-trace.js';
import { createPinEmulator } from './pin-emulator.js';
import { traceToVcd } from './trace-to-vcd.js';
import { VcdRecorder } from './vcd.js';

const traceOf = (module, ...lines) => parseTrace([`lcd-trace 1 ${module}`, ...lines].join('\n'), 'test.trace');

/** The writes that the pin emulator finds in the trace's VCD, as lines of a trace, among any faults. */
function roundTrip(trace) {
  const found = [];
  const write = (chips, isData, byte, timeNs) =>
    found.push(`${timeNs} ${chips} ${isData ? 'd' : 'c'} ${byte.toString(16)}`);
  const module = withSettings(findModule(trace.module), trace.settings);
  const pins = createPinEmulator(module, { write }, { onViolation: ({ message }) => found.push(message) });
  const [header, ...instants] = traceToVcd(trace).split('\n#');
  const names = new Map([...header.matchAll(/wire 1 (\S) (\w+)/g)].map(([, code, name]) => [code, name]));
  for (const [time, ...changes] of instants.map((instant) => instant.trim().split('\n'))) {
    pins.set(Object.fromEntries(changes.map(([level, code]) => [names.get(code), Number(level)])), Number(time));
  }
  return found;
}

describe('a VCD', () => {
  it('holds only the changes of its own wires', () => {
    const recorder = new VcdRecorder(['E', 'RS']);
    recorder.set({ E: 0, RS: 0 }, 0);
    recorder.set({ E: 0, D0: 1 }, 10);
    recorder.set({ E: 1 }, 62.5);
    const wires = '$var wire 1 ! E $end $var wire 1 " RS $end';
    expect(String(recorder).replaceAll('\n', ' ')).toBe(
      `$timescale 1 ns $end $scope module lcd $end ${wires} $upscope $end $enddefinitions $end #0 0! 0" #63 1! #1063 `,
    );
  });
});

describe('the VCD of a trace', () => {
  it.each([
    ['pg12864wrm', ['60000000 3 c 3f', '60020000 1 d aa', '60021000 2 d 55']],
    ['ks0108-192x64', ['60000000 4 c b9', '60001000 3 d 12']],
    ['pc4004', ['60000000 3 c 38', '60065000 2 d 41', '60066200 1 d 42']],
    ['pg320240', ['60000000 1 c 42', '60002000 1 d 81']],
  ])('gives the pins of %s the same writes at the same times, within the datasheet', (module, lines) => {
    expect(roundTrip(traceOf(module, ...lines))).toEqual(lines);
  });

  it('spaces writes without times by the wait of the module', () => {
    expect(roundTrip(traceOf('pg12864lru', '- 1 c 3f', '- 2 c 3f'))).toEqual(['50000000 1 c 3f', '50020000 2 c 3f']);
  });

  it('strobes chips one by one where the board cannot select both, and keeps the wait after them', () => {
    const trace = traceOf('pg12864wrm', '# settings: {"select":"one-line"}', '60000000 3 c 3f', '60020000 2 d 11');
    expect(roundTrip(trace)).toEqual(['60000000 1 c 3f', '60001000 2 c 3f', '60021000 2 d 11']);
  });

  it('refuses a bus or a chip that the module lacks, and a trace that is too long', () => {
    expect(() => traceToVcd(traceOf('st7565-128x64'), { bus: 'i2c' })).toThrow('has no i2c bus. Use spi.');
    expect(() => traceToVcd(traceOf('pc0802', '- 2 c 30'))).toThrow('Write 1 is for chips 2');
    const long = { ...traceOf('st7565-128x64'), strobes: new Array(200_001) };
    expect(() => traceToVcd(long)).toThrow('Record a shorter one.');
  });
});
