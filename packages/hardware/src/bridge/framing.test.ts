import { describe, expect, it } from 'vitest';
import { crc16, FrameReader, toFrame } from './framing.js';

const PACKET = [0x03, 0x00, 0x24, 0x00, 0x00, 0xff];
const NEXT = [0x83, 0x01];

describe('a frame', () => {
  it('ends in CRC-16/X-25, whose check value is 0x906e', () => {
    expect(crc16([...Buffer.from('123456789')])).toBe(0x906e);
  });

  it('has each zero replaced by the distance to the next', () => {
    const frame = [...toFrame(PACKET)];
    expect(frame.slice(0, 7)).toEqual([2, 0x03, 2, 0x24, 1, 4, 0xff]);
    expect(frame.indexOf(0)).toBe(frame.length - 1);
  });

  it('is read however the bytes are split', () => {
    const reader = new FrameReader();
    const bytes = [0, 0, ...toFrame(PACKET), ...toFrame(NEXT)];
    expect(bytes.flatMap((byte) => reader.push(Uint8Array.of(byte)))).toEqual([PACKET, NEXT]);
  });

  it('never turns into another packet by one lost, changed or added byte', () => {
    const frame = [...toFrame(PACKET)];
    const damaged = frame.flatMap((_, at) => [
      frame.toSpliced(at, 1),
      ...Array.from({ length: 256 }, (__, byte) => [frame.with(at, byte), frame.toSpliced(at, 0, byte)]).flat(),
    ]);
    const read = damaged.map((bytes) => new FrameReader().push(Uint8Array.of(...bytes, 0, ...toFrame(NEXT))));
    expect(new Set(read.map(String))).toEqual(new Set([String([NEXT]), String([PACKET, NEXT])]));
  });

  it('is found after any amount of text from another sketch', () => {
    const reader = new FrameReader();
    reader.push(Buffer.alloc(100_000, 'x'));
    expect(reader.push(Uint8Array.of(0, ...toFrame(NEXT)))).toEqual([NEXT]);
  });
});
