/** Codes are those of linux/input-event-codes.h. */
const BUTTON_CODES: Readonly<Record<string, readonly number[]>> = {
  up: [103, 0x220], // KEY_UP, BTN_DPAD_UP
  down: [108, 0x221], // KEY_DOWN, BTN_DPAD_DOWN
  left: [105, 0x222], // KEY_LEFT, BTN_DPAD_LEFT
  right: [106, 0x223], // KEY_RIGHT, BTN_DPAD_RIGHT
  select: [28, 96, 0x160, 0x161, 0x130, 0x100], // KEY_ENTER, KEY_KPENTER, KEY_OK, KEY_SELECT, BTN_SOUTH, BTN_0
  back: [1, 14, 158, 174, 0x131], // KEY_ESC, KEY_BACKSPACE, KEY_BACK, KEY_EXIT, BTN_EAST
};

/** Runs of codes on a US keyboard: the first code, then the characters without and with Shift. */
const CHARACTER_RUNS: readonly (readonly [first: number, plain: string, shifted?: string])[] = [
  [2, '1234567890-=', '!@#$%^&*()_+'],
  [16, 'qwertyuiop[]', 'QWERTYUIOP{}'],
  [30, "asdfghjkl;'`", 'ASDFGHJKL:"~'],
  [43, '\\zxcvbnm,./', '|ZXCVBNM<>?'],
  [55, '*'], // KEY_KPASTERISK
  [57, ' '], // KEY_SPACE
  [71, '789-456+1230.'], // KEY_KP7 to KEY_KPDOT
  [98, '/'], // KEY_KPSLASH
  [0x200, '0123456789*#'], // KEY_NUMERIC_0 to KEY_NUMERIC_POUND, on phone keypads and remote controls
];

/** KEY_LEFTSHIFT and KEY_RIGHTSHIFT. */
export const SHIFT_CODES: readonly number[] = [42, 54];

/** The button's name or the character that a key code usually stands for, or else the empty text. */
export function usualKey(code: number, shift: boolean): string {
  for (const [first, plain, shifted = plain] of CHARACTER_RUNS) {
    if (code >= first && code < first + plain.length) return (shift ? shifted : plain)[code - first];
  }
  return Object.keys(BUTTON_CODES).find((button) => BUTTON_CODES[button].includes(code)) ?? '';
}
