/** @import { AppStatus } from '../../src/server/views.js' */
import { byId, create } from './elements.js';

const UPDATED_MS = 1200;

let seenLoads = 0;
let timer = 0;

/**
 * @param {'live' | 'waiting' | 'error'} state
 * @param {string} label
 */
function setBadge(state, label) {
  clearTimeout(timer);
  byId('status').dataset.state = state;
  byId('status').textContent = label;
}

/**
 * How the app is doing, and its error if it has one.
 * @param {AppStatus} status
 */
export function showStatus({ loads, problem, broken }) {
  const updated = seenLoads > 0 && loads > seenLoads;
  seenLoads = loads;
  delete document.body.dataset.offline;
  byId('problem').hidden = !problem;
  byId('dismiss').hidden = broken === true;
  if (problem) {
    const lines = problem.excerpt.map(({ line, text, faulty }) =>
      create('li', { value: line, className: faulty ? 'faulty' : '' }, text),
    );
    byId('problem-place').textContent = problem.place ?? '';
    byId('problem-message').textContent = problem.message;
    byId('problem-excerpt').replaceChildren(...lines);
    setBadge('error', 'Error');
  } else if (updated) {
    setBadge('live', 'Updated');
    timer = window.setTimeout(() => setBadge('live', 'Live'), UPDATED_MS);
  } else {
    setBadge(loads > 0 ? 'live' : 'waiting', loads > 0 ? 'Live' : 'Loading');
  }
}

export function showOffline() {
  seenLoads = 0;
  document.body.dataset.offline = '';
  setBadge('waiting', 'Offline');
}
