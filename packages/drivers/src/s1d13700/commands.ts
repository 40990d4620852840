export const SYSTEM_SET = 0x40;
export const MWRITE = 0x42;
export const SCROLL = 0x44;
export const CSRW = 0x46;
export const CSRDIR_RIGHT = 0x4c;
export const CSRDIR_DOWN = 0x4f;
export const SLEEP_IN = 0x53;
export const DISP_ON = 0x59;
export const HDOT_SCR = 0x5a;
export const OVLAY = 0x5b;
export const CGRAM_ADR = 0x5c;
export const CSRFORM = 0x5d;
export const GRAYSCALE = 0x60;

/** SYSTEM SET P1: M0, all glyphs from CGRAM; M2, glyphs of 16 rows; the bit that is always 1; IV, text not lowered. */
export const M0_CGRAM_ONLY = 0x01;
export const M2_TALL_GLYPHS = 0x04;
export const P1_FIXED = 0x10;
export const IV_NO_MARGIN = 0x20;
/** SYSTEM SET P2: the AC drive changes every frame. */
export const TWO_FRAME_DRIVE = 0x80;

/** OVLAY: MX, how layers 1 and 2 combine; DM1 and DM2, blocks 1 and 3 are graphics. */
export const MX_OR = 0x00;
export const MX_XOR = 0x01;
export const DM_GRAPHICS = 0x0c;

/** DISP ON: a block's attribute, and where those of blocks 1 and 2 stand in the parameter. */
export const OFF = 0;
export const STEADY = 1;
export const FLASH = 2;
export const BLOCK_1_SHIFT = 2;
export const BLOCK_2_SHIFT = 4;

/** CSRFORM P2. */
export const BLOCK_CURSOR = 0x80;
