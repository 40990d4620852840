/** What an app can set on the panel besides its picture. */
export interface Controls {
  /** Where the wiring has a backlight line. Default `true`. */
  readonly backlight?: boolean;
  /** From 0 to 1, where the controller sets it. Default: the module's own. */
  readonly contrast?: number;
  /** Shows nothing, and saves what power the controller can. Default `false`. */
  readonly sleep?: boolean;
}

/** Merges the wishes of every `DisplayControl`. For each setting the one that mounted last wins. */
export class ControlStack {
  merged: Controls = {};
  readonly #wishes = new Map<number, Controls>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  set(rank: number, wish: Controls | undefined): void {
    if (wish) this.#wishes.set(rank, wish);
    else this.#wishes.delete(rank);
    const newestFirst = [...this.#wishes].sort(([a], [b]) => b - a).map(([, each]) => each);
    const pick = <Name extends keyof Controls>(name: Name): Controls[Name] =>
      newestFirst.find((each) => each[name] !== undefined)?.[name];
    this.merged = { backlight: pick('backlight'), contrast: pick('contrast'), sleep: pick('sleep') };
    this.#onChange();
  }
}
