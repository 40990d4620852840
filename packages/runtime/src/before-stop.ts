type Cleanup = () => unknown;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
/** A stuck device must not keep the process from ending. */
const GRACE_MS = 3000;
const cleanups = new Set<Cleanup>();

/**
 * Runs `cleanup` when the process is told to stop, and then lets it stop. If the app listens for the signal too,
 * stopping is left to the app. Returns the function that withdraws it.
 */
export function beforeStop(cleanup: Cleanup): () => void {
  if (cleanups.size === 0) for (const signal of SIGNALS) process.prependListener(signal, stop);
  cleanups.add(cleanup);
  return () => {
    cleanups.delete(cleanup);
    if (cleanups.size === 0) stopListening();
  };
}

function stopListening(): void {
  for (const signal of SIGNALS) process.off(signal, stop);
}

async function stop(signal: NodeJS.Signals): Promise<void> {
  const due = [...cleanups];
  cleanups.clear();
  stopListening();
  const appListens = process.listenerCount(signal) > 0;
  const grace = new Promise((resolve) => setTimeout(resolve, GRACE_MS).unref());
  await Promise.race([Promise.allSettled(due.map(async (cleanup) => cleanup())), grace]);
  if (!appListens) process.kill(process.pid, signal);
}
