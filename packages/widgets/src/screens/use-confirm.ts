import { useCallback, useEffect, useState } from 'react';
import { type ConfirmOptions, useMessageBoard } from './message-board.js';

/**
 * Gives a function that asks a question in a dialog. It resolves `true` for yes, and `false` for no, for `back`, and
 * when the component unmounts. The display needs a `Navigator` or `Messages`.
 */
export function useConfirm(): (question: string, options?: ConfirmOptions) => Promise<boolean> {
  const board = useMessageBoard();
  const [asker] = useState({ gone: false });
  useEffect(() => {
    asker.gone = false;
    return () => {
      asker.gone = true;
      board.refuseAll(asker);
    };
  }, [board, asker]);
  return useCallback(
    (question, options = {}) => (asker.gone ? Promise.resolve(false) : board.ask(String(question), options, asker)),
    [board, asker],
  );
}
