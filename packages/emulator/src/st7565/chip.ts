import { PageChip } from '../pages/page-chip.js';
import type { Reporter } from '../pages/reporter.js';

const COLUMNS = 132;
/** The ninth holds one line, for icons, which is not on the glass. */
const PAGES = 9;
const ICON_PAGE = 8;
const STATUS_ADC_NORMAL = 0b0100_0000;
const STATUS_OFF = 0b0010_0000;
/** Booster, regulator and follower. */
const ALL_POWER_CIRCUITS = 0b111;

export const BIASES = ['1/9', '1/7'] as const;

/** The settings that fix the voltages on the glass. */
export interface Drive {
  bias: (typeof BIASES)[number];
  resistorRatio: number;
}

/** Adds the ST7565's power circuits and icon page. */
export class St7565 extends PageChip {
  readonly maxContrast = 0x3f;
  readonly drive: Drive = { bias: '1/9', resistorRatio: 0 };
  powerCircuits = 0;
  readonly #glass: Drive;
  #driveReported = false;

  /** `glass` is the drive that the module's liquid crystal needs. */
  constructor(report: Reporter, glass: Drive) {
    super(COLUMNS, PAGES, report);
    this.#glass = glass;
  }

  status(): number {
    return (this.segmentsReversed ? 0 : STATUS_ADC_NORMAL) | (this.on ? 0 : STATUS_OFF);
  }

  override reset(): void {
    super.reset();
    this.softReset();
    this.drive.bias = '1/9';
    this.powerCircuits = 0;
  }

  /** The Reset instruction, which covers less than the pin. */
  softReset(): void {
    this.page = this.column = this.startLine = 0;
    this.commonsReversed = false;
    this.modifyFrom = undefined;
    this.drive.resistorRatio = 0;
    this.contrast = 0x20;
  }

  override writeData(byte: number): void {
    this.#checkDrive();
    super.writeData(this.page === ICON_PAGE ? byte & 1 : byte);
  }

  /** At another drive a real panel is too faint or too dark to read. Here it is blank. */
  protected get powered(): boolean {
    return this.#suitsGlass && this.powerCircuits === ALL_POWER_CIRCUITS;
  }

  get #suitsGlass(): boolean {
    return this.drive.bias === this.#glass.bias && this.drive.resistorRatio === this.#glass.resistorRatio;
  }

  /** Set-up comes in any order, so the drive is only judged when a display that is on gets data. */
  #checkDrive(): void {
    const wrong = this.on && !this.#suitsGlass;
    if (wrong && !this.#driveReported) {
      const words = ({ bias, resistorRatio }: Drive): string => `bias ${bias} and resistorRatio ${resistorRatio}`;
      this.report.violation('power', `The chip has ${words(this.drive)}, but the glass needs ${words(this.#glass)}.`);
    }
    this.#driveReported = wrong;
  }
}
