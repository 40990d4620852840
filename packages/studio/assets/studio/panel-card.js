/** @import { PanelSetup, PanelView, Setup } from '../../src/server/views.js' */
import { send } from './connection.js';
import { create } from './elements.js';
import { listenToWheel } from './encoder.js';
import { Glass } from './glass.js';
import { mountedSize } from './glass-transform.js';
import { Marks } from './marks.js';
import { moduleOptions } from './module-options.js';
import { listenToTouch } from './touch.js';
import { unpack } from './unpack.js';

/** @typedef {{ slow: boolean, rewritten: boolean, boxes: boolean }} Look */

/** One module on the bench, with its caption. */
export class PanelCard {
  panel;
  element;
  picker;
  remover;
  /** @type {PanelView | undefined} */
  view;
  #board;
  #window;
  #glass;
  #marks;

  /**
   * @param {PanelSetup} panel
   * @param {Setup['modules']} modules
   */
  constructor(panel, modules) {
    const { id, name, description, wired } = panel;
    this.panel = panel;
    this.#glass = new Glass(panel);
    this.#marks = new Marks(panel);
    this.#window = create('div', { className: 'glass', role: 'img' }, this.#glass.canvas, this.#marks.canvas);
    listenToWheel(this.#window);
    if (panel.touch) listenToTouch(this.#window, panel);

    const pins = panel.pins.map((signal, at) => create('i', { title: `${at + 1}: ${signal}` }));
    this.#board = create(
      'div',
      { className: 'board' },
      create('div', { className: 'pins', ariaHidden: 'true' }, ...pins),
      create('div', { className: 'bezel' }, this.#window),
      create('div', { className: 'silk', ariaHidden: 'true' }, name),
    );
    this.#board.dataset.backlight = panel.glass.backlight;

    this.picker = create('select', { ariaLabel: 'Module', disabled: wired }, ...moduleOptions(modules));
    this.picker.value = name;
    this.picker.onchange = () => send({ type: 'place', module: this.picker.value, panel: id });
    this.remover = create('button', { className: 'quiet', ariaLabel: `Remove ${name}` }, '×');
    this.remover.onclick = () => send({ type: 'remove', panel: id });
    const caption = create(
      'figcaption',
      {},
      this.picker,
      create('span', { className: 'description', title: description }, description),
      wired ? create('span', { className: 'wired', title: 'The real panel follows' }, 'Wired') : this.remover,
    );
    this.element = create('figure', { className: 'panel', ariaLabel: name }, caption, this.#board);
  }

  /**
   * @param {number} pitch A dot's pitch, in the screen's own pixels.
   * @param {number} rim The width of the board around the bezel.
   */
  resize(pitch, rim) {
    const { width, height } = mountedSize(this.panel);
    this.#board.style.setProperty('--rim', `${rim}px`);
    this.#window.style.width = `${(width * pitch) / devicePixelRatio}px`;
    this.#window.style.height = `${(height * pitch) / devicePixelRatio}px`;
    for (const { canvas } of [this.#glass, this.#marks]) {
      Object.assign(canvas, { width: width * Math.ceil(pitch), height: height * Math.ceil(pitch) });
    }
    this.#glass.draw();
  }

  /** @param {Look} look */
  draw(look) {
    const { view } = this;
    if (!view) return;
    this.#window.ariaLabel = view.text.map((line) => line.trimEnd()).join('\n');
    this.#board.classList.toggle('unlit', !view.lit);
    this.#glass.show(unpack(view.picture), view.drive, look.slow);
    this.#marks.draw(view, look);
  }
}
