/** @import { PanelView } from '../../src/server/views.js' */
import { byId, create } from './elements.js';

const count = new Intl.NumberFormat('en');
const threeFigures = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** @param {number} microseconds */
function duration(microseconds) {
  const [divisor, unit] = microseconds < 1e3 ? [1, 'µs'] : microseconds < 1e6 ? [1e3, 'ms'] : [1e6, 's'];
  return `${threeFigures.format(microseconds / divisor)} ${unit}`;
}

/**
 * The cost of the latest frames, beside that of a full refresh.
 * @param {PanelView} view
 */
export function showCosts({ frames, fullRefresh }) {
  const { writes, busUs } = frames.at(-1) ?? { writes: 0, busUs: 0 };
  byId('writes').textContent = count.format(writes);
  byId('bus-time').textContent = duration(busUs);
  byId('full-writes').textContent = count.format(fullRefresh.writes);
  byId('full-bus-time').textContent = duration(fullRefresh.busUs);
  const bars = frames.map((frame) => {
    const bar = create('i', { title: `${count.format(frame.writes)} writes, ${duration(frame.busUs)}` });
    bar.style.height = `${Math.min(100, (100 * frame.writes) / fullRefresh.writes)}%`;
    return bar;
  });
  byId('chart').replaceChildren(...bars);
}

/** @param {PanelView} view */
export function showInstructions({ instructions, moreInstructions, frameCount, chips }) {
  const lines = instructions.map(({ text, chips: mask }) => {
    const line = create('li', {}, text);
    if (chips > 1)
      line.dataset.chips = Array.from({ length: chips }, (_, at) => (mask & (1 << at) ? at + 1 : '·')).join('');
    return line;
  });
  if (moreInstructions > 0)
    lines.push(create('li', { className: 'more' }, `and ${count.format(moreInstructions)} more`));
  byId('instructions').replaceChildren(...lines);
  byId('frame-number').textContent = `frame ${count.format(frameCount)}`;
}

/** @param {PanelView} view */
export function showNotices({ notices }) {
  const lines = notices.map(({ kind, message, count: times }) =>
    create('li', {}, create('b', {}, times > 1 ? `${kind} ×${count.format(times)}` : kind), message),
  );
  byId('notices').replaceChildren(...lines);
  byId('no-notices').hidden = notices.length > 0;
  byId('clear-notices').hidden = notices.length === 0;
}
