import { Bitmap } from '@nematic/graphics';

/** RAM in pages of 8 lines. A byte is a vertical strip, with bit 0 on top. */
export class DisplayRam {
  readonly columns: number;
  readonly bytes: Uint8Array;

  constructor(columns: number, pages: number) {
    this.columns = columns;
    this.bytes = new Uint8Array(columns * pages);
  }

  read(page: number, column: number): number {
    return this.bytes[page * this.columns + column];
  }

  write(page: number, column: number, byte: number): void {
    this.bytes[page * this.columns + column] = byte;
  }

  dot(column: number, line: number): boolean {
    return ((this.read(line >> 3, column) >> (line & 7)) & 1) === 1;
  }

  /** Every line in address order, whatever the registers say. */
  toBitmap(): Bitmap {
    const bitmap = new Bitmap(this.columns, (this.bytes.length / this.columns) * 8);
    for (let line = 0; line < bitmap.height; line++) {
      for (let column = 0; column < this.columns; column++) if (this.dot(column, line)) bitmap.set(column, line);
    }
    return bitmap;
  }
}
