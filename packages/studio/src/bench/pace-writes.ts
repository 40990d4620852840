import { Writes } from '@nematic/display';

/** About one frame of the browser. */
const SLICE_MS = 16;

/**
 * Hands a list on in slices, each write no sooner than `landNs` says, so that a slow bus can be watched at work.
 * What is left goes at once when `hurried` turns true.
 */
export async function paceWrites(
  writes: Writes,
  landNs: readonly number[],
  deliver: (slice: Writes) => Promise<void>,
  hurried: () => boolean,
): Promise<void> {
  const startMs = performance.now();
  const elapsedNs = (): number => (hurried() ? Infinity : (performance.now() - startMs) * 1e6);
  for (let sent = 0; sent < writes.length; ) {
    const leftMs = (landNs[writes.length - 1] - elapsedNs()) / 1e6;
    if (leftMs > 0) await new Promise((resolve) => setTimeout(resolve, Math.min(SLICE_MS, Math.ceil(leftMs))));
    const nowNs = elapsedNs();
    const first = sent;
    while (sent < writes.length && landNs[sent] <= nowNs) sent++;
    if (sent > first) await deliver(new Writes(writes.packed.subarray(first, sent)));
  }
}
