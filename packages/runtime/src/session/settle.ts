import { setImmediate as nextTurn } from 'node:timers/promises';
import { pendingWork } from '@nematic/renderer';
import type { Session } from './session.js';

/** An app that renders or reads files without end gets this many turns of the event loop, and is then shown as it is. */
const MAX_TURNS = 20_000;

/** Resolves when React, the app's file reads and the panels have nothing more to do. */
export async function settle(session: Session): Promise<void> {
  for (let turn = 0; turn < MAX_TURNS; turn++) {
    await nextTurn();
    const waiting = pendingWork() ?? session.sending;
    if (waiting) await waiting;
    else if (!session.root.busy && !usesFiles()) return;
  }
}

function usesFiles(): boolean {
  return process.getActiveResourcesInfo().some((kind) => kind.startsWith('FSReq') || kind === 'CloseReq');
}
