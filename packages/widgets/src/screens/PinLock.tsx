import { NematicError } from '@nematic/graphics';
import { type InputEvent, useFocus, useInput } from '@nematic/renderer';
import { type ReactNode, useEffect, useReducer, useRef, useState } from 'react';
import { useWords } from '../words/Words.js';
import { checkDuration } from './check-duration.js';
import { PinPad } from './PinPad.js';
import { noteWrongTry, useWrongTries } from './wrong-tries.js';

export interface PinLockProps {
  /** From 1 to 8 digits. Required. */
  pin: string;
  /** What it guards. They mount when the PIN is right, and it locks again when it unmounts. Default: none. */
  children?: ReactNode;
  /** The prompt. Default: the words for "Enter PIN". */
  title?: string;
  /** Called when the PIN is right. Default: none. */
  onUnlock?: () => void;
  /** How many wrong tries bring the first wait. Default 3. */
  tries?: number;
  /** The first wait, in milliseconds. Each further wrong try doubles it, up to 15 minutes. Default 5000. */
  delay?: number;
}

/** People end a PIN with # out of habit. This soon after the last digit it must not select what was just unlocked. */
const HABIT_MS = 1000;

/** Asks for a PIN in place of its children. */
export function PinLock({ pin, children, title, onUnlock, tries = 3, delay = 5000 }: PinLockProps): ReactNode {
  if (typeof pin !== 'string' || !/^\d{1,8}$/.test(pin)) {
    throw new NematicError('"pin" of <PinLock> must be a string of 1 to 8 digits, such as "0420".');
  }
  if (!Number.isInteger(tries) || tries < 1) {
    throw new NematicError(`"tries" of <PinLock> cannot be ${tries}. Use a whole number from 1.`);
  }
  checkDuration('"delay" of <PinLock>', delay);
  const [open, setOpen] = useState(false);
  const habitUntilMs = useRef(0);
  useInput(
    (event) => {
      const soon = performance.now() < habitUntilMs.current;
      habitUntilMs.current = 0;
      return soon && event.type === 'char' && event.char === '#';
    },
    { active: open, capture: true },
  );
  if (open) return children;
  const unlock = (): void => {
    habitUntilMs.current = performance.now() + HABIT_MS;
    setOpen(true);
    onUnlock?.();
  };
  return <Entry key={pin} pin={pin} title={title} onUnlock={unlock} tries={tries} delay={delay} />;
}

type EntryProps = Required<Pick<PinLockProps, 'pin' | 'onUnlock' | 'tries' | 'delay'>> & { title?: string };

function Entry({ pin, title, onUnlock, tries, delay }: EntryProps): ReactNode {
  const words = useWords();
  const record = useWrongTries(pin);
  const [typed, setTyped] = useState('');
  /** The digit that the arrows or the encoder have reached. None until one is used. */
  const [dial, setDial] = useState<number>();
  const [wrong, setWrong] = useState(false);
  const seconds = useSecondsUntil(record.untilMs);

  function enter(digit: string): void {
    if (performance.now() < record.untilMs) return;
    const entered = typed + digit;
    const complete = entered.length === pin.length;
    setTyped(complete ? '' : entered);
    setDial(undefined);
    setWrong(complete);
    if (entered === pin) {
      record.count = 0;
      onUnlock();
    } else if (complete) noteWrongTry(record, tries, delay);
  }

  function erase(): void {
    setTyped(typed.slice(0, -1));
    setDial(undefined);
  }

  function onInput(event: InputEvent): boolean {
    if (event.type === 'char') {
      if (/^\d$/.test(event.char)) enter(event.char);
      // The last digit ends the entry, so the # that people press after it must not count as another.
      return /^[\d#]$/.test(event.char);
    }
    if (event.type !== 'key') return false;
    const { key, repeat } = event;
    if (key === 'back' || key === 'left') {
      erase();
      return typed !== '' || repeat;
    }
    if (seconds > 0) return false;
    if (key === 'select' || key === 'right') {
      if (!repeat) enter(String(dial ?? 0));
      return true;
    }
    setDial(((dial ?? 0) + (key === 'up' || key === 'cw' ? 1 : 9)) % 10);
    setWrong(false);
    return true;
  }

  const { ref, focused } = useFocus({ onInput });
  return (
    <PinPad
      ref={ref}
      prompt={seconds > 0 ? words.wait(seconds) : wrong ? words.wrongPin : title}
      length={pin.length}
      entered={typed.length}
      dial={dial}
      active={focused && seconds === 0}
      onDigit={enter}
      onErase={erase}
    />
  );
}

/** Counts down in whole seconds. It runs no timer at 0. */
function useSecondsUntil(untilMs: number): number {
  const [, tick] = useReducer((count: number) => count + 1, 0);
  const leftMs = Math.max(0, untilMs - performance.now());
  useEffect(() => {
    if (leftMs === 0) return;
    const timer = setTimeout(tick, Math.ceil(leftMs % 1000) || 1000);
    return () => clearTimeout(timer);
  });
  return Math.ceil(leftMs / 1000);
}
