/** Display RAM is 0000 to 7FFF. What lies beyond is undocumented. */
export const RAM_SIZE = 0x8000;

/** A block's or the cursor's two attribute bits. */
export const Attribute = { off: 0, steady: 1, flash: 2, otherFlash: 3 } as const;

/** The MX field of OVLAY. */
export const Mix = { or: 0, xor: 1, and: 2, reserved: 3 } as const;

/** The chip's registers, decoded, with the values that a reset gives them. */
export class Registers {
  asleep = true;
  displayOn = false;

  /** M0: all 256 codes come from CGRAM. */
  cgramOnly = false;
  /** M2: the rows that a CGRAM glyph has. */
  glyphRows = 8;
  /** W/S. */
  dualPanel = false;
  /** IV = 0: text sits one line below graphics. */
  textLowered = true;
  /** FX + 1 and FY + 1. */
  cellWidth = 1;
  cellHeight = 1;
  /** C/R + 1 and TC/R + 1. */
  bytesShown = 1;
  lineLength = 1;
  /** L/F + 1. */
  frameLines = 1;
  /** AP. */
  pitch = 0;

  /** SAD1 to SAD4. */
  readonly starts = [0, 0, 0, 0];
  /** SL1 + 1 and SL2 + 1. */
  readonly blockLines = [1, 1];
  /** The attributes of blocks 1 to 4. Block 4 always has those of block 2. */
  blockAttributes = [0, 0, 0, 0];
  cursorAttribute = 0;

  mix = 0;
  /** DM1 and DM2. */
  block1Graphics = false;
  block3Graphics = false;
  /** OV. */
  threeLayers = false;

  cursorWidth = 1;
  cursorRow = 0;
  blockCursor = false;
  /** The cursor's address, which is also the memory pointer. */
  cursor = 0;
  direction: 'right' | 'left' | 'up' | 'down' = 'right';
  /** MREAD's prefetch has moved the cursor, and no CSRW has come since. */
  cursorRanAhead = false;

  /** SAG. */
  glyphStart = 0;
  dotScroll = 0;
  /** GRAYSCALE's field: 0 is one bit a dot. */
  greyMode = 0;
  /** A low byte of SAD or SAG that waits for its high byte. */
  heldLow = 0;

  /** Takes the step that CSRDIR chose. */
  stepCursor(): void {
    const size = this.direction === 'right' || this.direction === 'left' ? 1 : this.pitch;
    const backwards = this.direction === 'left' || this.direction === 'up';
    this.cursor = (this.cursor + (backwards ? -size : size)) & 0xffff;
  }
}

/** Upper-case hex, as the datasheet prints it. */
export function hex(value: number, digits = 2): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}
