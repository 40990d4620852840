const pending = new Set<Promise<unknown>>();

/** Makes tests and screenshots wait for `work`, such as a file that is loading. Returns it. */
export function trackWork<Value>(work: Promise<Value>): Promise<Value> {
  const forget = (): boolean => pending.delete(work);
  pending.add(work);
  work.then(forget, forget);
  return work;
}

/** Resolves when the work tracked so far has ended. Undefined if there is none. */
export function pendingWork(): Promise<unknown> | undefined {
  return pending.size > 0 ? Promise.allSettled(pending) : undefined;
}
