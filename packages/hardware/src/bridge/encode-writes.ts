import type { Writes } from '@nematic/display';
import { findRun } from './find-run.js';
import { littleEndian, MAX_PAYLOAD, type Order, WRITES } from './protocol.js';

const MODE_SHIFT = 6;
const DATA_BIT = 0x20;
const CHIPS_SHIFT = 2;
/** A count up to this fits in the header. */
const SHORT_COUNT = 3;
/** A new busy time, a header and a count. */
const MAX_OVERHEAD = 6;
/** More than the sketch needs for one strobe. */
const BOARD_US_PER_WRITE = 30;

/** Packs a list into `WRITES` packets. The board remembers one busy time for instructions and one for data. */
export function encodeWrites(writes: Writes): Order[] {
  const orders: { type: typeof WRITES; payload: number[]; waitUs: number }[] = [];
  const busyUsByKind = new Map<number, number>();
  for (let at = 0; at < writes.length; ) {
    let order = orders.at(-1);
    if (!order || order.payload.length + MAX_OVERHEAD >= MAX_PAYLOAD) {
      order = { type: WRITES, payload: [], waitUs: 0 };
      orders.push(order);
    }
    const { payload } = order;
    const { mode, chips, busyUs, count, bytes, length } = findRun(
      writes,
      at,
      MAX_PAYLOAD - MAX_OVERHEAD - payload.length,
    );
    const kind = writes.isData(at) ? DATA_BIT : 0;
    if (busyUsByKind.get(kind) !== busyUs) payload.push(kind, ...littleEndian(busyUs, 3));
    busyUsByKind.set(kind, busyUs);
    const header = (mode << MODE_SHIFT) | kind | (chips << CHIPS_SHIFT);
    payload.push(...(count <= SHORT_COUNT ? [header | count] : [header, count]), ...bytes);
    order.waitUs += count * busyUs + length * BOARD_US_PER_WRITE;
    at += length;
  }
  return orders;
}
