import { describe, expect, it } from 'vitest';
import { Debouncer } from './debounce.js';
import { createKeypadScan } from './keypad-scan.js';
import { createQuadrature } from './quadrature.js';

const word = (event) => event.direction ?? event.char ?? `${event.down ? '+' : '-'}${event.button}`;

describe('an encoder', () => {
  const steps = (states, options) => {
    const decode = createQuadrature(options);
    return states.split(' ').flatMap(([a, b]) => decode(Number(a), Number(b))?.direction ?? []);
  };

  it('makes one step of a cycle at four transitions a detent, and two steps at two', () => {
    expect(steps('00 01 11 10 00')).toEqual(['ccw']);
    expect(steps('00 01 11 10 00', { transitions: 2 })).toEqual(['ccw', 'ccw']);
  });

  it('turns clockwise when A leads, wherever it rests, unless reversed', () => {
    expect(steps('11 01 00 10 11')).toEqual(['cw']);
    expect(steps('00 10 11 01 00', { reverse: true })).toEqual(['ccw']);
  });

  it.each([2, 4])('makes no step of bounce, a jump or half a detent, at %i transitions', (transitions) => {
    for (const states of ['00 01 00 01 00', '00 11 00', '00 01']) expect(steps(states, { transitions })).toEqual([]);
  });

  it('counts a detent once however each edge bounces, and not at all if the knob goes back', () => {
    expect(steps('11 01 11 01 00 01 00 10 00 10 11 10 11')).toEqual(['cw']);
    expect(steps('11 01 00 10 00 01 11')).toEqual([]);
  });

  it('is in step with the detents again after a missed edge', () => {
    expect(steps('11 01 10 11 01 00 10')).toEqual([]);
    expect(steps('11 01 10 11 01 00 10 11')).toEqual(['cw']);
  });
});

describe('a debounced contact', () => {
  it('makes one press of five bounces, once they have stopped for the debounce time', () => {
    const key = new Debouncer('select', 10);
    expect([0, 1, 2, 3, 4].flatMap((ms) => key.edge(ms % 2 === 0, ms))).toEqual([]);
    expect(key.dueMs).toBe(14);
    expect(key.settle(13)).toEqual([]);
    expect(key.settle(14)).toEqual([{ type: 'button', button: 'select', down: true }]);
    expect(key.dueMs).toBeUndefined();
  });

  it('ignores a spike', () => {
    const key = new Debouncer('up');
    expect([...key.edge(true, 0), ...key.edge(false, 1), ...key.settle(100)]).toEqual([]);
  });

  it('keeps a whole press whose edges are read late', () => {
    const key = new Debouncer('up');
    expect([...key.edge(true, 0), ...key.edge(false, 80), ...key.settle(500)].map(word)).toEqual(['+up', '-up']);
  });

  it('ignores a spike that one slow poll happened to see', () => {
    const key = new Debouncer('up');
    expect([...key.sample(true, 0), ...key.sample(false, 50)]).toEqual([]);
  });
});

describe('a matrix keypad', () => {
  const KEYS = [
    ['1', '2', 'up'],
    ['4', '5', ''],
  ];
  /** Holds each state for two scans. */
  const play = (...states) => {
    const scan = createKeypadScan(KEYS, 10);
    return states.flatMap((rows, at) => [...scan(rows, at * 20), ...scan(rows, at * 20 + 10)]).map(word);
  };

  it('reports a character once, a button both ways, and nothing for a blank key', () => {
    expect(play([0, 0b010], [0, 0b010], [0b100, 0], [0, 0b100])).toEqual(['5', '+up', '-up']);
  });

  it('reports two keys that are held together', () => {
    expect(play([0b001, 0], [0b001, 0b010])).toEqual(['1', '5']);
  });

  it('never reports the ghost at the fourth corner, and reports the third key once that is clear', () => {
    const held = [
      [0b001, 0],
      [0b011, 0],
      [0b011, 0b011],
    ];
    expect(play(...held)).toEqual(['1', '2']);
    expect(play(...held, [0b001, 0b001])).toEqual(['1', '2', '4']);
  });
});
