/** A stretching of one axis that takes chosen coordinates to chosen places and keeps all others in order between them. */
export class AxisWarp {
  readonly #anchors: { from: number; to: number }[] = [];
  readonly #tolerance: number;

  /** Coordinates within `tolerance` of each other count as one. */
  constructor(tolerance: number) {
    this.#tolerance = tolerance;
  }

  /** Where `from` is already bound to go, if anywhere. */
  pinned(from: number): number | undefined {
    return this.#anchors.find((anchor) => Math.abs(anchor.from - from) <= this.#tolerance)?.to;
  }

  /** Whether pinning `from` to `to` would keep the axis in order. */
  allows(from: number, to: number): boolean {
    return this.#anchors.every((anchor) =>
      anchor.from === from ? anchor.to === to : (anchor.from - from) * (anchor.to - to) >= 0,
    );
  }

  pin(from: number, to: number): void {
    if (!this.allows(from, to)) return;
    this.#anchors.push({ from, to });
    this.#anchors.sort((a, b) => a.from - b.from);
  }

  apply(from: number): number {
    const below = this.#anchors.findLast((anchor) => anchor.from <= from);
    const above = this.#anchors.find((anchor) => anchor.from > from);
    if (below && above) return below.to + ((above.to - below.to) * (from - below.from)) / (above.from - below.from);
    const nearest = below ?? above;
    return nearest ? from + nearest.to - nearest.from : from;
  }
}
