import { Bitmap } from '@nematic/graphics';
import { DisplayRam } from './display-ram.js';
import { commonOf, type PanelWiring } from './panel-wiring.js';
import type { Reporter } from './reporter.js';

export const LINES = 64;
const OTHER_SIDE = 32;

/** The RAM, registers and scan that the SSD1306, SH1106 and ST7565 have in common. */
export abstract class PageChip {
  readonly ram: DisplayRam;
  readonly report: Reporter;
  /** The highest value of the contrast register. */
  abstract readonly maxContrast: number;
  on = false;
  allOn = false;
  inverse = false;
  contrast = 0;
  page = 0;
  column = 0;
  startLine = 0;
  segmentsReversed = false;
  commonsReversed = false;
  multiplex = LINES;
  displayOffset = 0;
  alternativePads = false;
  sidesSwapped = false;
  /** The column that End returns to. Defined during read-modify-write. */
  modifyFrom: number | undefined;
  #outputLatch = 0;

  constructor(columns: number, pages: number, report: Reporter) {
    this.ram = new DisplayRam(columns, pages);
    this.report = report;
  }

  abstract status(): number;

  /** True if the glass has its drive voltage. */
  protected abstract get powered(): boolean;

  /** The reset pin. It leaves RAM alone. */
  reset(): void {
    this.on = this.allOn = this.inverse = false;
    this.segmentsReversed = this.commonsReversed = this.sidesSwapped = false;
    this.page = this.column = this.startLine = this.displayOffset = 0;
    this.multiplex = LINES;
    this.modifyFrom = undefined;
  }

  writeData(byte: number): void {
    if (!this.#isAddressValid()) return;
    this.ram.write(this.page, this.#segment, byte);
    this.advance();
  }

  /** Reads run one behind the address, which is why the first after setting it is a dummy. */
  readData(): number {
    const byte = this.#outputLatch;
    if (!this.#isAddressValid()) return byte;
    this.#outputLatch = this.ram.read(this.page, this.#segment);
    if (this.modifyFrom === undefined) this.advance();
    return byte;
  }

  picture({ segments, pads }: PanelWiring): Bitmap {
    const picture = new Bitmap(segments.length, pads.length);
    if (!this.on || !this.powered) return picture;
    for (const [y, pad] of pads.entries()) {
      const common = commonOf(this.sidesSwapped ? pad ^ OTHER_SIDE : pad, this.alternativePads);
      const row = ((this.commonsReversed ? this.multiplex - 1 - common : common) + this.displayOffset + LINES) % LINES;
      if (row >= this.multiplex) continue;
      for (let x = 0; x < segments.length; x++) {
        if (this.allOn || this.dot(segments[x], row) !== this.inverse) picture.set(x, y);
      }
    }
    return picture;
  }

  /** The RAM bit that a segment shows while a row is scanned. */
  protected dot(segment: number, row: number): boolean {
    return this.ram.dot(segment, (row + this.startLine) % LINES);
  }

  /** The column counter stops at the last column. */
  protected advance(): void {
    this.column = Math.min(this.column + 1, this.ram.columns - 1);
  }

  /** Reversing the segments acts on the way into RAM, so it leaves what is already there in place. */
  get #segment(): number {
    return this.segmentsReversed ? this.ram.columns - 1 - this.column : this.column;
  }

  #isAddressValid(): boolean {
    if (this.column < this.ram.columns && this.page * this.ram.columns < this.ram.bytes.length) return true;
    this.report.violation('address', `There is no RAM at page ${this.page}, column ${this.column}.`);
    return false;
  }
}
