import type { Frame } from '@nematic/display';

const LIT_MS = 600;
const DARK_MS = 400;

/** Alternates a frame with its dark picture, for controllers that cannot do that themselves. */
export class Blinker {
  readonly #onPhase: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #dark = false;
  #lastWasDark = false;

  constructor(onPhase: () => void) {
    this.#onPhase = onPhase;
  }

  /** The frame to show at this moment. */
  present(frame: Frame): Frame {
    const dark = this.#dark ? frame.dark : undefined;
    const lastWasDark = this.#lastWasDark;
    this.#lastWasDark = dark !== undefined;
    if (!dark) return lastWasDark ? { ...frame, damage: undefined } : frame;
    return { ...frame, picture: dark, cells: frame.darkCells, dark: undefined, damage: undefined };
  }

  run(needed: boolean): void {
    if (needed) {
      this.#timer ??= setTimeout(() => this.#flip(), this.#dark ? DARK_MS : LIT_MS);
    } else if (this.#timer !== undefined || this.#dark) {
      clearTimeout(this.#timer);
      this.#timer = undefined;
      this.#dark = false;
    }
  }

  #flip(): void {
    this.#timer = undefined;
    this.#dark = !this.#dark;
    this.#onPhase();
  }
}
