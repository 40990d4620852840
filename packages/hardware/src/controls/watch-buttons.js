import { Debouncer } from '../inputs/debounce.js';
import { pinEntries } from '../wiring/pins.js';
import { claimContacts } from './contacts.js';
/** Reports debounced buttons. It wakes on edges only, and a button that is held from the start counts as released. */
export function watchButtons(claims, input, report) {
  const buttons = pinEntries(input.pins);
  const contacts = buttons.map(([button]) => new Debouncer(button, input.debounceMs));
  const pins = buttons.map(([, pin]) => pin);
  const lines = claimContacts(claims, input, pins);
  const nowMs = () => claims.kernel.nowNs() / 1e6;
  let isWaiting = false;
  const settleLater = () => {
    const dueMs = Math.min(...contacts.map((contact) => contact.dueMs ?? Infinity));
    if (isWaiting || dueMs === Infinity) return;
    isWaiting = true;
    claims.after(Math.max(0, Math.ceil(dueMs - nowMs())), () => {
      // An edge that is still in the kernel's queue may undo the change.
      const timeMs = nowMs();
      drain();
      for (const contact of contacts) report(contact.settle(timeMs));
      isWaiting = false;
      settleLater();
    });
  };
  const drain = lines.watch(({ index, active, timeNs }) => {
    // Changes that were due before this edge come first, so that a backlog keeps its order.
    for (const contact of contacts) report(contact.settle(timeNs / 1e6));
    report(contacts[index].edge(active, timeNs / 1e6));
    settleLater();
  });
}
