/** Marks an entry of a queue as data. The low byte is what goes on the bus. */
export const DATA = 0x100;

/** The writes that one chip needs, in order, before they are merged with those of the other chips. */
export class WriteQueue {
  /** Reused from frame to frame. Only the first `length` count. */
  readonly entries: number[] = [];
  length = 0;
  /** How many have gone to the bus. */
  sent = 0;

  /** The entry that goes to the bus next. */
  get next(): number {
    return this.entries[this.sent];
  }

  /** How many writes come before `entry`, or -1 if it is more than `reach`. */
  distanceTo(entry: number, reach: number): number {
    const { entries, sent } = this;
    const end = Math.min(this.length, sent + reach + 1);
    for (let at = sent; at < end; at++) if (entries[at] === entry) return at - sent;
    return -1;
  }

  command(byte: number): void {
    this.entries[this.length++] = byte & 0xff;
  }

  commands(bytes: readonly number[]): void {
    for (let at = 0; at < bytes.length; at++) this.command(bytes[at]);
  }

  data(byte: number): void {
    this.entries[this.length++] = DATA | byte;
  }

  clear(): void {
    this.length = 0;
    this.sent = 0;
  }
}
