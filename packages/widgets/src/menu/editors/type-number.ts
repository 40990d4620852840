/** More digits than these would not survive in a number. */
const MAX_LENGTH = 15;

export interface Signs {
  readonly negative: boolean;
  readonly fractional: boolean;
}

/**
 * What has been typed after one more character, or undefined if the character is not part of a number. A matrix keypad
 * has no minus, point or delete, so `*` is whichever of them makes sense, and with nothing left to do it cancels.
 */
export function typeNumber(typed: string, char: string, { negative, fractional }: Signs): string | undefined {
  const hasDigits = /\d/.test(typed);
  const pointFits = fractional && !typed.includes('.');
  if (/^\d$/.test(char)) return typed.length < MAX_LENGTH ? typed.replace(/^(-?)0$/, '$1') + char : typed;
  if (char === '\b') return typed.slice(0, -1);
  if (char === '-') return typed.startsWith('-') ? typed.slice(1) : `-${typed}`;
  // A point is kept even where steps are whole: dropping it would turn 1.5 into 15.
  if (char === '.' || char === ',') return typed.includes('.') ? typed : `${typed}${hasDigits ? '' : '0'}.`;
  if (char !== '*') return undefined;
  if (hasDigits) return pointFits ? `${typed}.` : '';
  return negative && typed === '' ? '-' : undefined;
}
