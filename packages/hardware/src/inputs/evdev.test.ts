import { describe, expect, it } from 'vitest';
import { EvdevDecoder } from './evdev.js';

// Types and codes from linux/input-event-codes.h.
const SYN = [0, 0, 0];
const DROPPED = [0, 3, 0];
const key = (code, value) => [1, code, value];
const rel = (code, value) => [2, code, value];
const abs = (code, value) => [3, code, value];
const finger = (down) => key(0x14a, down);
const at = (x, y) => [abs(0, x), abs(1, y)];
const slot = (number, id, x, y) => [abs(0x2f, number), abs(0x39, id), ...(x ? [abs(0x35, x), abs(0x36, y)] : [])];

function records(list, wordBytes = 8) {
  return Buffer.concat(
    list.map(([type, code, value]) => {
      const record = Buffer.alloc(2 * wordBytes + 8, 0xee);
      record.writeUInt16LE(type, 2 * wordBytes);
      record.writeUInt16LE(code, 2 * wordBytes + 2);
      record.writeInt32LE(value, 2 * wordBytes + 4);
      return record;
    }),
  );
}

const word = (event) =>
  event.direction ?? event.char ?? `${event.down ? '+' : '-'}${event.button ?? [event.x, event.y]}`;
const decode = (list, options) => new EvdevDecoder({ wordBytes: 8, ...options }).push(records(list)).map(word);

describe('keys and knobs', () => {
  it.each([4, 8])('are read from records with %i-byte words, however reads split them', (wordBytes) => {
    const bytes = records([key(103, 1), SYN, key(103, 0), SYN], wordBytes);
    for (let cut = 0; cut <= bytes.length; cut++) {
      const decoder = new EvdevDecoder({ wordBytes });
      const events = [...decoder.push(bytes.subarray(0, cut)), ...decoder.push(bytes.subarray(cut))];
      expect(events.map(word)).toEqual(['+up', '-up']);
    }
  });

  it('repeat as characters but not as buttons', () => {
    expect(decode([key(28, 1), key(28, 2), key(79, 1), key(79, 2), key(79, 0)])).toEqual(['+select', '1', '1']);
  });

  it('follow Shift, and the wiring over the usual meaning', () => {
    const list = [key(42, 1), key(30, 1), key(42, 0), key(48, 1), key(57, 1), key(59, 1), key(115, 1)];
    expect(decode(list, { keys: { 57: 'select', 115: 'up' } })).toEqual(['A', 'b', '+select', '+up']);
  });

  it('give a step for each count of a dial, and go to the next item as a wheel scrolls down', () => {
    expect(decode([rel(7, 2), rel(0, -1), rel(8, -1), rel(1, 5), rel(0x0b, -120)])).toEqual(['cw', 'cw', 'ccw', 'cw']);
    expect(decode([rel(0, 1), rel(1, 1)], { axis: 1, reverse: true })).toEqual(['ccw']);
  });

  it('are released when the kernel drops records', () => {
    expect(decode([key(108, 1), SYN, DROPPED, key(103, 1), SYN, key(108, 0), key(1, 1)])).toEqual([
      '+down',
      '-down',
      '+back',
    ]);
  });
});

describe('touch', () => {
  const touch = { width: 320, height: 240, x: [200, 3900], y: [300, 3800] };

  it('lands, moves and lifts in dots, and stays on the glass', () => {
    const list = [
      finger(1),
      ...at(200, 300),
      SYN,
      ...at(201, 300),
      SYN,
      ...at(4095, 3800),
      SYN,
      finger(0),
      ...at(0, 0),
      SYN,
    ];
    expect(decode(list, { touch })).toEqual(['+0,0', '+319,239', '-319,239']);
  });

  it('takes swapped and mirrored axes', () => {
    const turned = { ...touch, x: [3900, 200], swapAxes: true };
    expect(decode([finger(1), ...at(300, 200), SYN], { touch: turned })).toEqual(['+319,0']);
  });

  it('goes by pressure on a device without BTN_TOUCH, and keeps an axis that was not sent again', () => {
    const list = [...at(200, 300), abs(0x18, 90), SYN, abs(0x18, 0), SYN, abs(1, 3800), abs(0x18, 70), SYN];
    expect(decode(list, { touch })).toEqual(['+0,0', '-0,0', '+0,239']);
  });

  it('follows the first finger of several, and does not jump to the second when it lifts', () => {
    const two = [...slot(0, 7, 200, 300), finger(1), SYN, ...slot(1, 8, 3900, 3800), SYN];
    const lifted = [...slot(0, -1), ...at(3900, 3800), SYN, SYN, ...slot(1, -1), finger(0), SYN];
    expect(decode([...two, ...lifted, ...slot(0, 9, 3900, 300), SYN], { touch })).toEqual(['+0,0', '-0,0', '+319,0']);
  });
});
