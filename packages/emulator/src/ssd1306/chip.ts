import { LINES, PageChip } from '../pages/page-chip.js';
import type { Reporter } from '../pages/reporter.js';

export const COLUMNS = 128;
export const PAGES = 8;
const STATUS_OFF = 0b0100_0000;
/** The frame rate follows an RC oscillator, so this is only typical. */
const FRAME_NS = 10_000_000;

export type AddressingMode = 'horizontal' | 'vertical' | 'page';

/** What one step of continuous scrolling does, and how often. */
export interface ScrollSetup {
  /** 1 towards SEG127, -1 towards SEG0. */
  readonly direction: number;
  readonly firstPage: number;
  readonly lastPage: number;
  readonly frames: number;
  readonly rows: number;
}

/** Adds the SSD1306's address windows, charge pump, zoom and continuous scrolling. */
export class Ssd1306 extends PageChip {
  readonly maxContrast = 0xff;
  mode: AddressingMode = 'page';
  columnWindow = { first: 0, last: COLUMNS - 1 };
  pageWindow = { first: 0, last: PAGES - 1 };
  chargePump = false;
  zoom = false;
  scrollSetup: ScrollSetup | undefined;
  scrollArea = { top: 0, rows: LINES };
  #scrolling: { readonly setup: ScrollSetup; readonly sinceNs: number | undefined } | undefined;
  readonly #needsPump: boolean;

  constructor(report: Reporter, needsPump: boolean) {
    super(COLUMNS, PAGES, report);
    this.#needsPump = needsPump;
  }

  get animated(): boolean {
    return this.#scrolling !== undefined;
  }

  status(): number {
    return this.on ? 0 : STATUS_OFF;
  }

  override reset(): void {
    super.reset();
    this.contrast = 0x7f;
    this.alternativePads = true;
    this.mode = 'page';
    this.columnWindow = { first: 0, last: COLUMNS - 1 };
    this.pageWindow = { first: 0, last: PAGES - 1 };
    this.chargePump = this.zoom = false;
    this.scrollSetup = this.#scrolling = undefined;
    this.scrollArea = { top: 0, rows: LINES };
  }

  override writeData(byte: number): void {
    if (this.#scrolling) this.report.violation('scrolling', 'RAM must not be written during continuous scrolling.');
    super.writeData(byte);
  }

  startScrolling(): void {
    if (!this.scrollSetup) this.report.violation('scrolling', 'Scrolling was activated before it was set up.');
    else this.#scrolling ??= { setup: this.scrollSetup, sinceNs: this.report.timeNs };
  }

  /** Sideways scrolling moves the bytes themselves, which is why the datasheet asks for RAM to be rewritten. */
  stopScrolling(): void {
    const before = this.ram.bytes.slice();
    for (let page = 0; page < PAGES; page++) {
      for (let segment = 0; segment < COLUMNS; segment++) {
        this.ram.write(page, segment, before[page * COLUMNS + this.#scrolledFrom(page, segment)]);
      }
    }
    this.#scrolling = undefined;
  }

  protected get powered(): boolean {
    return this.chargePump || !this.#needsPump;
  }

  protected override dot(segment: number, scanned: number): boolean {
    let row = this.zoom ? scanned >> 1 : scanned;
    if (!this.#scrolling) return super.dot(segment, row);
    const { top, rows } = this.scrollArea;
    if (row >= top && row < top + rows) row = top + ((row - top + this.#steps * this.#scrolling.setup.rows) % rows);
    return super.dot(this.#scrolledFrom(((row + this.startLine) % LINES) >> 3, segment), row);
  }

  protected override advance(): void {
    if (this.mode === 'vertical') {
      if (this.#nextPage()) this.#nextColumn();
    } else if (this.#nextColumn() && this.mode === 'horizontal') this.#nextPage();
  }

  /** True if it wrapped. */
  #nextColumn(): boolean {
    const wraps = this.column === this.columnWindow.last;
    this.column = wraps ? this.columnWindow.first : (this.column + 1) % COLUMNS;
    return wraps;
  }

  #nextPage(): boolean {
    const wraps = this.page === this.pageWindow.last;
    this.page = wraps ? this.pageWindow.first : (this.page + 1) % PAGES;
    return wraps;
  }

  get #steps(): number {
    const { timeNs } = this.report;
    if (this.#scrolling?.sinceNs === undefined || timeNs === undefined) return 0;
    return Math.max(0, Math.floor((timeNs - this.#scrolling.sinceNs) / (FRAME_NS * this.#scrolling.setup.frames)));
  }

  /** Where the byte that is now at a segment was when scrolling began. */
  #scrolledFrom(page: number, segment: number): number {
    const setup = this.#scrolling?.setup;
    if (!setup || page < setup.firstPage || page > setup.lastPage) return segment;
    return (segment + COLUMNS - setup.direction * (this.#steps % COLUMNS)) % COLUMNS;
  }
}
