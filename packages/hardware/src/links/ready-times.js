/** When each chip takes its next write. Each has its own time, so that one works while another is written to. */
export class ReadyTimes {
  #readyNs = [0, 0, 0, 0];
  /** When all of these chips are ready. By default, all there are. */
  of(chips = 0b1111) {
    let latestNs = 0;
    for (let chip = 0; chips >> chip !== 0; chip++) {
      if (chips & (1 << chip)) latestNs = Math.max(latestNs, this.#readyNs[chip]);
    }
    return latestNs;
  }
  book(chips, readyNs) {
    for (let chip = 0; chips >> chip !== 0; chip++) if (chips & (1 << chip)) this.#readyNs[chip] = readyNs;
  }
}
