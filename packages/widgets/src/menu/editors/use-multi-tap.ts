import { useEffect, useRef, useState } from 'react';
import { tapCycle } from './characters.js';

/** After this long the same key starts a new character. */
const PAUSE_MS = 1000;
/** No finger repeats this quickly: it is a scanner, or pasted text. */
const FINGER_MS = 40;

interface Pending {
  readonly digit: string;
  readonly taps: number;
  readonly atMs: number;
}

interface MultiTap {
  /** The last character may still change. */
  readonly pending: boolean;
  /** The character that a tap gives, and whether it takes the place of the last. */
  tap(digit: string, hasRoom: boolean): { char: string | undefined; replaces: boolean };
  /** Any other input ends the character. */
  finish(): void;
  /** A character came that no keypad has, so from now on a digit is only a digit. */
  sawKeyboard(): void;
}

/** Letters from a keypad's digits, as on a telephone. */
export function useMultiTap(set: readonly string[]): MultiTap {
  const [pending, setPending] = useState<Pending>();
  const keyboard = useRef(false);
  useEffect(() => {
    if (!pending) return;
    const timer = setTimeout(() => setPending(undefined), PAUSE_MS);
    return () => clearTimeout(timer);
  }, [pending]);

  return {
    pending: pending !== undefined,
    tap(digit, hasRoom) {
      const cycle = keyboard.current ? set.filter((char) => char === digit) : tapCycle(digit, set);
      const atMs = performance.now();
      const taps = pending?.digit === digit && atMs - pending.atMs >= FINGER_MS ? pending.taps + 1 : 0;
      setPending(cycle.length > 1 && (hasRoom || taps > 0) ? { digit, taps, atMs } : undefined);
      return { char: cycle[taps % cycle.length], replaces: taps > 0 };
    },
    finish: () => setPending(undefined),
    sawKeyboard() {
      keyboard.current = true;
    },
  };
}
