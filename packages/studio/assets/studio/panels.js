/** @import { PanelView, Setup } from '../../src/server/views.js' */
import { byId } from './elements.js';
import { fitPanels } from './fit-panels.js';
import { PanelCard } from './panel-card.js';
import { preference } from './preference.js';

/** The panels side by side. */
export class Panels {
  #room = byId('panels');
  /** @type {PanelCard[]} */
  #cards = [];
  #look = { slow: true, rewritten: false, boxes: false };

  constructor() {
    const still = matchMedia('(prefers-reduced-motion: reduce)').matches;
    this.#tie('slow', 'smear', !still);
    this.#tie('rewritten', 'show-rewritten', false);
    this.#tie('boxes', 'show-boxes', false);
    new ResizeObserver(() => requestAnimationFrame(() => this.#fit())).observe(this.#room);
    // Zooming changes the size of a pixel, and not always that of the room.
    addEventListener('resize', () => this.#fit());
  }

  /** @param {Setup} setup */
  arrange({ panels, modules }) {
    const old = this.#cards;
    const focused = old.findIndex(({ element }) => element.contains(document.activeElement));
    this.#cards = panels.map(
      (panel) =>
        old.find((card) => JSON.stringify(card.panel) === JSON.stringify(panel)) ?? new PanelCard(panel, modules),
    );
    if (old.length === panels.length && old.every((card, at) => card === this.#cards[at])) return;
    for (const { remover } of this.#cards) remover.hidden = panels.length === 1;
    this.#room.replaceChildren(...this.#cards.map(({ element }) => element));
    if (focused >= 0) this.#cards[Math.min(focused, panels.length - 1)]?.picker.focus();
    this.#fit();
  }

  /** @param {PanelView} view */
  show(view) {
    const card = this.find(view.id);
    if (card) card.view = view;
    card?.draw(this.#look);
  }

  /** @param {number} id */
  find(id) {
    return this.#cards.find(({ panel }) => panel.id === id);
  }

  /**
   * @param {'slow' | 'rewritten' | 'boxes'} name
   * @param {string} id
   * @param {boolean} initial
   */
  #tie(name, id, initial) {
    const checkbox = byId(id, HTMLInputElement);
    preference(checkbox, String(initial), () => {
      this.#look[name] = checkbox.checked;
      for (const card of this.#cards) card.draw(this.#look);
    });
  }

  #fit() {
    const style = getComputedStyle(this.#room);
    const [left, right, top, bottom] = ['left', 'right', 'top', 'bottom'].map((side) =>
      Number.parseFloat(style.getPropertyValue(`padding-${side}`)),
    );
    // On a narrow screen the room grows with its panels and the whole page scrolls.
    const height = style.flexGrow === '0' ? 0.7 * innerHeight * this.#cards.length : this.#room.clientHeight;
    const { pitches, rim } = fitPanels(
      this.#cards.map(({ panel }) => panel),
      { width: this.#room.clientWidth - left - right, height: height - top - bottom },
    );
    for (const [at, card] of this.#cards.entries()) {
      card.resize(pitches[at], rim);
      card.draw(this.#look);
    }
  }
}
