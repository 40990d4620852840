import { type ReactNode, useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { useWords } from '../words/Words.js';
import { Button } from './Button.js';
import { Dialog } from './Dialog.js';
import { type Question, useMessageBoard } from './message-board.js';
import { useShown } from './Page.js';
import { Toast } from './Toast.js';

/** Shows what `useConfirm` and `useToast` post, from anywhere on the display. A `Navigator` has one built in. */
export function Messages(): ReactNode {
  const board = useMessageBoard();
  const shown = useShown();
  const [outlet] = useState({});
  const { outlets, questions, notices } = useSyncExternalStore(board.watch, board.read);
  useLayoutEffect(() => (shown ? board.addOutlet(outlet) : undefined), [board, outlet, shown]);
  if (outlets[0] !== outlet) return null;
  const [question] = questions;
  const [notice] = notices;
  return (
    <>
      {question && <Confirm key={question.id} question={question} />}
      {notice && <Toast key={notice.id} notice={notice} />}
    </>
  );
}

function Confirm({ question }: { question: Question }): ReactNode {
  const board = useMessageBoard();
  const words = useWords();
  const { text, title, yes = words.yes, no = words.no } = question;
  const refuse = (): void => board.answer(question, false);
  // No comes first and so has the focus: a second press of the key that asked does no harm.
  const buttons = (
    <>
      <Button label={no} onSelect={refuse} />
      <Button label={yes} onSelect={() => board.answer(question, true)} />
    </>
  );
  return (
    <Dialog title={title} onClose={refuse} buttons={buttons}>
      {text}
    </Dialog>
  );
}
