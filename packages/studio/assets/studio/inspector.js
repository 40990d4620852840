/** @import { Setup } from '../../src/server/views.js' */
/** @import { Panels } from './panels.js' */
import { send } from './connection.js';
import { all, byId, create } from './elements.js';
import { planeFigure } from './planes.js';
import { showCosts, showInstructions, showNotices } from './traffic.js';

/** Nobody reads faster, and the glass needs the time. */
const REDRAW_MS = 100;

/** The column that looks into one panel. */
export class Inspector {
  #panels;
  #picker = byId('inspected', HTMLSelectElement);
  /** What each part was last drawn from. Drawing it again would lose a selection. @type {Map<string, string>} */
  #drawn = new Map();
  #timer = 0;
  #drawnMs = 0;

  /** @param {Panels} panels */
  constructor(panels) {
    this.#panels = panels;
    this.#picker.onchange = () => this.#draw();
    byId('panels').addEventListener('pointerdown', ({ target }) => {
      const at = all('.panel').findIndex((element) => target instanceof Node && element.contains(target));
      if (at >= 0) this.#picker.selectedIndex = at;
      this.#draw();
    });
    byId('clear-notices').onclick = () => send({ type: 'clear-notices', panel: this.#id });
    for (const button of all('[data-fault]')) {
      const fault = button.dataset.fault === 'noise' ? 'noise' : 'power-cycle';
      button.onclick = () => send({ type: 'inject', panel: this.#id, fault });
    }
  }

  get #id() {
    return Number(this.#picker.value);
  }

  /** @param {Setup} setup */
  arrange({ panels }) {
    const { selectedIndex, value } = this.#picker;
    const stays = panels.findIndex(({ id }) => String(id) === value);
    this.#picker.replaceChildren(...panels.map(({ id, name }) => create('option', { value: String(id) }, name)));
    this.#picker.selectedIndex = stays >= 0 ? stays : Math.min(Math.max(0, selectedIndex), panels.length - 1);
    this.#picker.hidden = panels.length === 1;
    this.#drawn.clear();
    this.#draw();
  }

  refresh() {
    this.#timer ||= window.setTimeout(() => this.#draw(), this.#drawnMs + REDRAW_MS - performance.now());
  }

  #draw() {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#drawnMs = performance.now();
    for (const link of all('[data-save]')) link.setAttribute('href', `save/${this.#id}.${link.dataset.save}`);
    const { view, panel } = this.#panels.find(this.#id) ?? {};
    if (!view || !panel) return;
    if (this.#isNew('costs', [view.frames, view.fullRefresh])) showCosts(view);
    if (this.#isNew('instructions', view.frameCount)) showInstructions(view);
    if (this.#isNew('notices', view.notices)) showNotices(view);
    if (this.#isNew('planes', view.planes)) {
      byId('planes').replaceChildren(...view.planes.map((plane) => planeFigure(plane, panel)));
      byId('memory').hidden = view.planes.length === 0;
    }
    Object.assign(byId('healed'), { hidden: view.healed === undefined, value: view.healed ?? 0 });
  }

  /**
   * @param {string} part
   * @param {unknown} source
   */
  #isNew(part, source) {
    const key = JSON.stringify([this.#id, source]);
    const old = this.#drawn.get(part);
    this.#drawn.set(part, key);
    return key !== old;
  }
}
