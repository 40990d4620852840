// The HD44780's instructions, and the bits that each takes.
export const CLEAR_DISPLAY = 0x01;
export const RETURN_HOME = 0x02;

export const ENTRY_MODE_SET = 0x04;
export const INCREMENT = 0x02;
export const SHIFT_ON_WRITE = 0x01;

export const DISPLAY_CONTROL = 0x08;
export const DISPLAY_ON = 0x04;
export const CURSOR_ON = 0x02;
export const BLINK_ON = 0x01;

export const SHIFT_DISPLAY_LEFT = 0x18;
export const SHIFT_DISPLAY_RIGHT = 0x1c;

export const FUNCTION_SET = 0x20;
export const EIGHT_BITS = 0x10;
export const TWO_LINES = 0x08;

export const SET_CGRAM_ADDRESS = 0x40;
export const SET_DDRAM_ADDRESS = 0x80;
/** The DDRAM address of the second line. */
export const SECOND_LINE = 0x40;

/** The code that Clear fills DDRAM with. */
export const SPACE = 0x20;
