/** @import { PanelSetup } from '../../src/server/views.js' */
import { Crystal } from './crystal.js';
import { DotLayer } from './dot-layer.js';
import { contextOf, create } from './elements.js';
import { glassTransform, mountedSize } from './glass-transform.js';

/** Draws a panel's dots as its glass shows them. */
export class Glass {
  canvas = create('canvas', { className: 'dots' });
  #panel;
  #crystal;
  #ink;
  #idle;
  /** @type {Uint8Array | undefined} */
  #driven;
  #drive = 1;
  #slow = true;
  #lastMs = 0;
  #request = 0;

  /** @param {PanelSetup} panel */
  constructor(panel) {
    const dots = panel.lefts.length * panel.tops.length;
    this.#panel = panel;
    this.#crystal = new Crystal(dots, panel.glass);
    this.#ink = new DotLayer(panel, panel.glass.on);
    this.#idle = new DotLayer(panel, panel.glass.off).paint(new Uint8Array(dots).fill(1));
  }

  /**
   * @param {Uint8Array} driven
   * @param {number} drive The contrast, as a multiple of the usual.
   * @param {boolean} slow Whether dots take their time.
   */
  show(driven, drive, slow) {
    this.#driven = driven;
    this.#drive = drive;
    this.#slow = slow;
    if (this.#request) return;
    this.#lastMs = performance.now();
    this.#request = requestAnimationFrame(() => this.#step());
  }

  #step() {
    const nowMs = performance.now();
    const moving = this.#driven && this.#crystal.advance(this.#driven, this.#slow ? nowMs - this.#lastMs : Infinity);
    this.#lastMs = nowMs;
    this.#request = moving ? requestAnimationFrame(() => this.#step()) : 0;
    this.draw();
  }

  draw() {
    const { width, height, glass } = this.#panel;
    const context = contextOf(this.canvas);
    const ink = this.#ink.paint(this.#crystal.levels);
    const strength = Math.min(1, 0.15 + 0.85 * this.#drive);
    /** @type {(source: HTMLCanvasElement, alpha: number, blurred?: boolean, offset?: number) => void} */
    const layer = (source, alpha, blurred = false, offset = 0) => {
      Object.assign(context, { globalAlpha: alpha, imageSmoothingEnabled: blurred });
      context.drawImage(source, offset, offset);
    };
    context.setTransform(glassTransform(this.#panel, this.canvas.width));
    Object.assign(context, { globalAlpha: 1, fillStyle: glass.background });
    context.fillRect(0, 0, width, height);
    layer(this.#idle, 1);
    // Dark dots cast a shadow on the reflector behind them, and bright ones bleed a little.
    if (glass.backlight === 'reflective') layer(ink, 0.16 * strength, true, 0.45);
    layer(ink, strength);
    if (this.#drive > 1 && glass.backlight !== 'none') this.#overdrive(context);
    this.#drawGaps(context);
    if (glass.backlight !== 'reflective') layer(ink, 0.22 * strength, true);
  }

  /**
   * With too much contrast, the dots that are off start to turn as well.
   * @param {CanvasRenderingContext2D} context
   */
  #overdrive(context) {
    const { lefts, tops, glass } = this.#panel;
    Object.assign(context, { globalAlpha: Math.min(0.85, (this.#drive - 1) ** 2 / 2), fillStyle: glass.on });
    context.fillRect(lefts[0], tops[0], lefts[lefts.length - 1] + 1 - lefts[0], tops[tops.length - 1] + 1 - tops[0]);
  }

  /** @param {CanvasRenderingContext2D} context */
  #drawGaps(context) {
    const { width, height, lefts, tops, glass } = this.#panel;
    const pitch = this.canvas.width / mountedSize(this.#panel).width;
    // A gap of under a pixel is drawn as a fainter line.
    const gapPixels = (1 - glass.dotFill) * pitch;
    const gap = Math.max(1, Math.round(gapPixels)) / pitch;
    Object.assign(context, { globalAlpha: Math.min(0.9, gapPixels), fillStyle: glass.background });
    for (const left of lefts) context.fillRect(left + 1 - gap, 0, gap, height);
    for (const top of tops) context.fillRect(0, top + 1 - gap, width, gap);
  }
}
