import { send } from './connection.js';
import { all, byId } from './elements.js';

/** The common encoders have 20 detents. */
const DETENT_DEGREES = 18;
/** A wheel's notch is at least this many pixels. A touchpad's smaller steps add up. */
const WHEEL_PIXELS = 40;

let degrees = 0;

/** @param {number} sign Positive for clockwise. */
export function turn(sign) {
  send({ type: 'turn', direction: sign > 0 ? 'cw' : 'ccw' });
  degrees += Math.sign(sign) * DETENT_DEGREES;
  byId('knob').style.rotate = `${degrees}deg`;
}

/** @param {HTMLElement} element */
export function listenToWheel(element) {
  let pixels = 0;
  /** @param {WheelEvent} event */
  const onWheel = (event) => {
    // With Ctrl the wheel zooms the page.
    if (event.ctrlKey) return;
    event.preventDefault();
    const step = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * WHEEL_PIXELS;
    pixels = step * pixels < 0 ? step : pixels + step;
    if (Math.abs(pixels) < WHEEL_PIXELS) return;
    turn(pixels);
    pixels = 0;
  };
  element.addEventListener('wheel', onWheel, { passive: false });
}

export function listenToEncoder() {
  const knob = byId('knob');
  let detent = 0;
  /** @param {PointerEvent} event */
  const bearing = ({ clientX, clientY }) => {
    const { left, top, width, height } = knob.getBoundingClientRect();
    return (Math.atan2(clientY - top - height / 2, clientX - left - width / 2) * 180) / Math.PI;
  };
  knob.addEventListener('pointerdown', (event) => {
    knob.setPointerCapture(event.pointerId);
    detent = bearing(event);
  });
  knob.addEventListener('pointermove', (event) => {
    if (!knob.hasPointerCapture(event.pointerId)) return;
    const swept = ((((bearing(event) - detent) % 360) + 540) % 360) - 180;
    const detents = Math.trunc(swept / DETENT_DEGREES);
    detent += detents * DETENT_DEGREES;
    for (let count = 0; count < Math.abs(detents); count++) turn(detents);
  });
  for (const button of all('[data-turn]')) button.onclick = () => turn(button.dataset.turn === 'cw' ? 1 : -1);
  listenToWheel(byId('encoder'));
}
