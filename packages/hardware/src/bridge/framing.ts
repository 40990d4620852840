const DELIMITER = 0;
const CRC_BYTES = 2;
/** Packets are so short that no COBS block reaches its limit of 254 bytes. */
const MAX_FRAME = 254;

/** CRC-16/X-25. Its final inversion matters: without it, a packet with a zero added would pass. */
export function crc16(bytes: readonly number[]): number {
  let crc = 0xffff;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >> 1) ^ 0x8408 : crc >> 1;
  }
  return crc ^ 0xffff;
}

/** The packet and its checksum in COBS, which leaves no zero in them, and then a zero. */
export function toFrame(packet: readonly number[]): Uint8Array {
  const crc = crc16(packet);
  const frame = Uint8Array.from([0, ...packet, crc & 0xff, crc >> 8, DELIMITER]);
  // Each zero, and the byte in front, becomes the distance to the next zero.
  for (let at = frame.length - 2, zero = frame.length - 1; at >= 0; at--) {
    if (frame[at] !== 0) continue;
    frame[at] = zero - at;
    zero = at;
  }
  return frame;
}

/** Finds the sound packets in a stream of bytes. Damage costs the frames that it touches and no more. */
export class FrameReader {
  #frame: number[] = [];

  push(bytes: Uint8Array): number[][] {
    const packets: number[][] = [];
    for (const byte of bytes) {
      if (byte !== DELIMITER) {
        if (this.#frame.length <= MAX_FRAME) this.#frame.push(byte);
        continue;
      }
      const packet = fromFrame(this.#frame);
      if (packet) packets.push(packet);
      this.#frame = [];
    }
    return packets;
  }
}

function fromFrame(frame: number[]): number[] | undefined {
  let at = 0;
  while (at < frame.length) {
    const distance = frame[at];
    frame[at] = 0;
    at += distance;
  }
  if (at !== frame.length || frame.length <= 1 + CRC_BYTES) return undefined;
  const packet = frame.slice(1, -CRC_BYTES);
  const [low, high] = frame.slice(-CRC_BYTES);
  return crc16(packet) === (low | (high << 8)) ? packet : undefined;
}
