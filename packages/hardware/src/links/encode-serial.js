/** The control byte's D/C# bit, with Co clear: all that follows is of that kind. */
const CONTROL_DATA = 0x40;
export const I2C_CONTROL_BYTE = {
  header: (isData) => [isData ? CONTROL_DATA : 0],
  body: (_, byte) => [byte],
  mixes: false,
};
/** Bare bytes, with their kind on a line of its own. */
export const SPI_WITH_DC = { header: () => [], body: (_, byte) => [byte], mixes: false };
/** Five ones, R/W, RS and a zero. Each nibble then follows in the high half of a byte. */
const ST7920_SYNC = 0xf8;
const ST7920_RS = 0x02;
export const ST7920_SERIAL = {
  header: () => [],
  body: (isData, byte) => [ST7920_SYNC | (isData ? ST7920_RS : 0), byte & 0xf0, (byte << 4) & 0xf0],
  mixes: true,
};
/** Packs writes into the fewest transfers. One ends where the chip stays busy for longer than the next write takes. */
export function encodeSerial(writes, framing, { byteNs, maxBytes }) {
  const transfers = [];
  let [first, bytes] = [0, []];
  for (let at = 0; at < writes.length; at++) {
    const isData = writes.isData(at);
    const body = framing.body(isData, writes.byte(at));
    if (at === first) bytes = [...framing.header(isData)];
    bytes.push(...body);
    const busyNs = writes.busyUs(at) * 1000;
    const goesOn =
      at + 1 < writes.length &&
      (framing.mixes || writes.isData(at + 1) === isData) &&
      busyNs <= body.length * byteNs &&
      bytes.length + body.length <= maxBytes;
    if (goesOn) continue;
    transfers.push({ bytes: Uint8Array.from(bytes), restNs: busyNs, isData: writes.isData(first) });
    first = at + 1;
  }
  return transfers;
}
