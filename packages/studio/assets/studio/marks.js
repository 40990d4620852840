/** @import { PanelSetup, PanelView } from '../../src/server/views.js' */
import { DotLayer } from './dot-layer.js';
import { contextOf, create } from './elements.js';
import { glassTransform } from './glass-transform.js';
import { unpack } from './unpack.js';

/** @param {string} name */
const colour = (name) => getComputedStyle(document.documentElement).getPropertyValue(name).trim();

/** What the inspector draws over the glass. */
export class Marks {
  canvas = create('canvas', { className: 'marks' });
  #panel;
  #rewritten;

  /** @param {PanelSetup} panel */
  constructor(panel) {
    this.#panel = panel;
    this.#rewritten = new DotLayer(panel, colour('--rewritten'));
  }

  /**
   * @param {PanelView} view
   * @param {{ rewritten: boolean, boxes: boolean }} wanted
   */
  draw(view, wanted) {
    const context = contextOf(this.canvas);
    const transform = glassTransform(this.#panel, this.canvas.width);
    context.reset();
    context.setTransform(transform);
    if (wanted.rewritten) {
      Object.assign(context, { globalAlpha: 0.55, imageSmoothingEnabled: false });
      context.drawImage(this.#rewritten.paint(unpack(view.rewritten)), 0, 0);
    }
    if (!wanted.boxes) return;
    const lineWidth = (1.5 * devicePixelRatio) / Math.hypot(transform.a, transform.b);
    Object.assign(context, { globalAlpha: 1, strokeStyle: colour('--boxes'), lineWidth });
    for (const { x, y, width, height } of view.boxes) {
      const across = span(this.#panel.lefts, x, width);
      const down = span(this.#panel.tops, y, height);
      if (across && down) context.strokeRect(across.start, down.start, across.length, down.length);
    }
  }
}

/**
 * Where the part of a run of dots that is on the panel lies on the glass.
 * @param {readonly number[]} places
 * @param {number} from
 * @param {number} count
 */
function span(places, from, count) {
  const first = Math.max(0, from);
  const last = Math.min(places.length, from + count) - 1;
  return last < first ? undefined : { start: places[first], length: places[last] + 1 - places[first] };
}
