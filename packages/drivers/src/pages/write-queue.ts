/** Marks an entry of a queue as data. The low byte is what goes on the bus. */
export const DATA = 0x100;

/** The writes that one chip needs, in order, before they are merged with those of the other chips. */
export class WriteQueue {
  readonly entries: Uint16Array;
  length = 0;
  /** How many have gone to the bus. */
  sent = 0;

  constructor(capacity: number) {
    this.entries = new Uint16Array(capacity);
  }

  command(byte: number): void {
    this.entries[this.length++] = byte;
  }

  commands(bytes: readonly number[]): void {
    for (const byte of bytes) this.command(byte);
  }

  data(byte: number): void {
    this.entries[this.length++] = DATA | byte;
  }

  clear(): void {
    this.length = 0;
    this.sent = 0;
  }
}
