import { BLOCK_1_SHIFT, BLOCK_2_SHIFT, MX_OR, MX_XOR, OFF, STEADY } from './commands.js';
import { type Layout, RAM_SIZE, TEXT_FROM, TEXT_TO } from './layout.js';

/** Addresses from `from` up to, but without, `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Most scrolling moves on through a text, so layer 2 starts with more room ahead than behind. */
const SHARE_BEHIND = 1 / 3;

/** RAM and the registers that change: either what the chip holds, or a draft of what it could hold next. */
export class ChipState {
  readonly layout: Layout;
  readonly ram = new Uint8Array(RAM_SIZE);
  readonly view = new DataView(this.ram.buffer);
  /** SAD1 and SAD2. */
  frontStart: number;
  graphicsStart: number;
  /** The attributes of layers 1 and 2, and how the two combine. */
  frontAttribute = OFF;
  graphicsAttribute = STEADY;
  mix = MX_OR;
  /** CSRDIR: down rather than right. */
  down = false;
  /** Glyph slots fill from code 0, which is always blank. Free slots are blank too, so they load for less. */
  glyphs = 1;
  /** False until the first picture has been written. */
  isWritten = false;
  /** With graphics only: whether layer 1's bitmap has ever been written. */
  hasFrontBitmap = false;

  constructor(layout: Layout) {
    const { graphicsFrom, size, stride } = layout;
    this.layout = layout;
    this.frontStart = layout.usesText ? TEXT_FROM : 0;
    this.graphicsStart = graphicsFrom + Math.floor(((RAM_SIZE - graphicsFrom - size) * SHARE_BEHIND) / stride) * stride;
    this.#holdSteady();
  }

  /** The parameter of DISP ON. The cursor and block 3 stay off. */
  get attributes(): number {
    return (this.frontAttribute << BLOCK_1_SHIFT) | (this.graphicsAttribute << BLOCK_2_SHIFT);
  }

  /** The codes on show in the text layer. */
  get codes(): Uint8Array {
    return this.ram.subarray(this.frontStart, this.frontStart + this.layout.cells);
  }

  /** The glyphs, layer 1 and layer 2. The rest of RAM is never trusted, so it needs neither clearing nor healing. */
  get spans(): [Span, Span, Span] {
    const { usesText, size } = this.layout;
    return [
      { from: 0, to: usesText ? TEXT_FROM : 0 },
      usesText ? { from: TEXT_FROM, to: TEXT_TO } : { from: 0, to: this.hasFrontBitmap ? size : 0 },
      { from: this.graphicsStart, to: this.graphicsStart + size },
    ];
  }

  /** Becomes a copy of `chip` in which nothing flashes. */
  draftFrom(chip: ChipState): this {
    this.ram.set(chip.ram);
    this.frontStart = chip.frontStart;
    this.graphicsStart = chip.graphicsStart;
    this.down = chip.down;
    this.glyphs = chip.glyphs;
    this.hasFrontBitmap = chip.hasFrontBitmap;
    this.isWritten = true;
    this.#holdSteady();
    return this;
  }

  #holdSteady(): void {
    this.frontAttribute = this.layout.usesText ? STEADY : OFF;
    this.graphicsAttribute = STEADY;
    this.mix = this.layout.usesText ? MX_XOR : MX_OR;
  }
}
