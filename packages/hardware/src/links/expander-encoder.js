import { ReadyTimes } from './ready-times.js';

/** A wait up to this long is filled with repeats of the port's state, so that the frame stays one transfer. */
const MAX_PADDING_NS = 5e6;
/** Turns writes into a stream of port states. Time is counted in bytes on the wire, so there is no I/O and no clock. */
export class ExpanderEncoder {
  /** The port's state after the last transfer, without the backlight. */
  levels;
  /** The backlight's bits, which ride along in every state. */
  backlight;
  #map;
  #format;
  #stateNs;
  #transfers = [];
  #bytes = [];
  #nowNs = 0;
  constructor(map, format) {
    this.#map = map;
    this.#format = format;
    this.#stateNs = format.byteNs * format.ports.length;
    this.levels = map.rest;
    this.backlight = map.backlight(true);
  }
  encode(writes) {
    const map = this.#map;
    const ready = new ReadyTimes();
    this.#transfers = [];
    this.#nowNs = 0;
    for (let at = 0; at < writes.length; at++) {
      for (const chips of map.groups(writes.chips(at))) {
        const address = map.address(chips, writes.isData(at));
        const levels = address | map.data(writes.byte(at));
        // RS and the selects must lead the strobe. Data may change with it, as only the latching edge counts.
        if (address !== (this.levels & ~map.dataMask)) this.#emit(levels);
        this.#idleUntil(ready.of(chips) - 2 * this.#stateNs);
        this.#emit(levels ^ map.strobe(chips));
        this.#emit(levels);
        ready.book(chips, this.#nowNs + writes.busyUs(at) * 1000);
      }
    }
    if (map.deselect(this.levels) !== this.levels) this.#emit(map.deselect(this.levels));
    this.#flush(Math.max(0, ready.of() - this.#nowNs));
    return this.#transfers;
  }
  #idleUntil(timeNs) {
    if (timeNs - this.#nowNs > MAX_PADDING_NS) this.#flush(timeNs - this.#nowNs);
    else while (this.#nowNs < timeNs) this.#emit(this.levels);
  }
  #emit(levels) {
    const { header, ports, maxBytes } = this.#format;
    if (header.length + this.#bytes.length + ports.length > maxBytes) this.#flush(0);
    for (const port of ports) this.#bytes.push(((levels | this.backlight) >> (8 * port)) & 0xff);
    this.levels = levels;
    this.#nowNs += this.#stateNs;
  }
  #flush(restNs) {
    if (this.#bytes.length === 0) return;
    this.#transfers.push({ bytes: Uint8Array.from([...this.#format.header, ...this.#bytes]), restNs });
    this.#bytes = [];
    this.#nowNs += restNs;
  }
}
