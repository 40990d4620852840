import { PageChip } from '../pages/page-chip.js';
import type { Reporter } from '../pages/reporter.js';

const COLUMNS = 132;
const PAGES = 8;
const STATUS_OFF = 0b0100_0000;

/** Adds the SH1106's DC-DC converter. */
export class Sh1106 extends PageChip {
  readonly maxContrast = 0xff;
  converter = true;
  readonly #needsConverter: boolean;

  constructor(report: Reporter, needsConverter: boolean) {
    super(COLUMNS, PAGES, report);
    this.#needsConverter = needsConverter;
  }

  status(): number {
    return this.on ? 0 : STATUS_OFF;
  }

  override reset(): void {
    super.reset();
    this.contrast = 0x80;
    this.alternativePads = true;
    this.converter = true;
  }

  protected get powered(): boolean {
    return this.converter || !this.#needsConverter;
  }
}
