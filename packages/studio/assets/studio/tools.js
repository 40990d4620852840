/** @import { BusName } from '../../src/bench/bus-speeds.js' */
/** @import { Setup } from '../../src/server/views.js' */
import { send } from './connection.js';
import { byId, create } from './elements.js';
import { moduleOptions } from './module-options.js';
import { preference } from './preference.js';

const add = byId('add', HTMLSelectElement);
const bus = byId('bus', HTMLSelectElement);
const healing = byId('healing', HTMLInputElement);

/** The controls that belong to no one panel. */
export function listenToTools() {
  const theme = byId('theme', HTMLSelectElement);
  preference(theme, 'auto', () => {
    document.documentElement.dataset.theme = theme.value;
  });
  add.onchange = () => {
    send({ type: 'place', module: add.value });
    add.value = '';
  };
  bus.onchange = () => send({ type: 'configure', bus: /** @type {BusName} */ (bus.value) });
  healing.onchange = () => send({ type: 'configure', healing: healing.checked });
  byId('restart').onclick = () => send({ type: 'restart' });
  byId('dismiss').onclick = () => send({ type: 'dismiss' });
}

/** @param {Setup} setup */
export function showTools(setup) {
  document.title = `${setup.app} · Nematic`;
  byId('app').textContent = setup.app;
  add.replaceChildren(create('option', { value: '' }, 'Add a panel'), ...moduleOptions(setup.modules));
  add.disabled = setup.panels.length >= setup.maxPanels;
  bus.replaceChildren(...setup.buses.map(({ name, label }) => create('option', { value: name }, label)));
  bus.value = setup.bus;
  healing.checked = setup.healing;
}
