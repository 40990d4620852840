/**
 * The commands of a controller whose RAM is pages of 8 lines, where a data byte is a vertical strip with bit 0 on top
 * and moves the column on by one. Setting the page must keep the column. Parameters count as command bytes.
 */
export interface PageController {
  /** Moves to a column, counted from the left edge of the chip's part of the glass. Always of one length. */
  setColumn(column: number): readonly number[];
  setPage(page: number): number;
  /** Puts one of 64 RAM lines on the top row. Absent where the chip cannot. */
  setStartLine?(line: number): number;
  /** Turns the display on, or off to save power. RAM must stay writable. */
  setPower(on: boolean): readonly number[];
  /** `contrast` is from 0 to 1, or undefined for the module's own. Absent where the chip has no such command. */
  setContrast?(contrast: number | undefined): readonly number[];
  /** Completes any command that still waits for parameters, and otherwise does nothing. Default none. */
  readonly resync?: readonly number[];
  /** Loads every other register, from any state. Healing repeats it, so it must not blank the display. Default none. */
  readonly setUp?: readonly number[];
  /**
   * Where the counter goes after the last column on the glass: to the first column of the same page or of the next.
   * With `none` the page stays and the column is not relied on. Default `none`.
   */
  readonly wrap?: 'none' | 'same-page' | 'next-page';
  /** False keeps the start line at 0. Default true. */
  readonly scroll?: boolean;
  /** How long a chip is busy after each write. Default 0. */
  readonly waitUs?: number;
}
