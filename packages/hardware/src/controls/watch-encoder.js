import { createQuadrature } from '../inputs/quadrature.js';
import { claimContacts } from './contacts.js';
import { watchButtons } from './watch-buttons.js';

/** Many encoder boards have capacitors on their lines, which the pull resistors must charge first. */
const CHARGE_NS = 20e6;
/** Reports an encoder's detents, and the switch in its shaft. */
export function watchEncoder(claims, input, report) {
  const { a, b, select } = input.pins;
  const { kernel } = claims;
  // One request for both lines, as only then do their edges come in order.
  const lines = claimContacts(claims, input, [a, b]);
  const decode = createQuadrature(input);
  kernel.waitUntil(kernel.nowNs() + CHARGE_NS);
  const restNs = kernel.nowNs();
  const rest = lines.get();
  const closed = [(rest & 1) !== 0, (rest & 2) !== 0];
  decode(closed[0], closed[1]);
  lines.watch(({ index, active, timeNs }) => {
    if (timeNs < restNs) return;
    closed[index] = active;
    const turn = decode(closed[0], closed[1]);
    if (turn) report([turn]);
  });
  if (select !== undefined) watchButtons(claims, { ...input, pins: { select } }, report);
}
