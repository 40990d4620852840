import { useCallback } from 'react';
import { checkDuration } from './check-duration.js';
import { useMessageBoard } from './message-board.js';

export interface ToastOptions {
  /** How long it shows, in milliseconds. Default 2000, and longer for a text that needs it. */
  readonly duration?: number;
}

/** Gives a function that shows a short message for a moment. The display needs a `Navigator` or `Messages`. */
export function useToast(): (text: string, options?: ToastOptions) => void {
  const board = useMessageBoard();
  return useCallback(
    (text, { duration } = {}) => {
      if (duration !== undefined) checkDuration('The "duration" of a toast', duration);
      board.notify(String(text), duration);
    },
    [board],
  );
}
