/** When each chip takes its next write. Each has its own time, so that one works while another is written to. */
export class ReadyTimes {
  readonly #readyNs = [0, 0, 0, 0];

  /** When all of these chips are ready. By default, all there are. */
  of(chips = 0b1111): number {
    let latestNs = 0;
    for (let chip = 0; chips >> chip !== 0; chip++) {
      if (chips & (1 << chip)) latestNs = Math.max(latestNs, this.#readyNs[chip]);
    }
    return latestNs;
  }

  book(chips: number, readyNs: number): void {
    for (let chip = 0; chips >> chip !== 0; chip++) if (chips & (1 << chip)) this.#readyNs[chip] = readyNs;
  }
}
