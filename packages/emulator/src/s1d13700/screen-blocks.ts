import type { Registers } from './registers.js';

/** A band of lines in one layer, and the memory that it shows. */
export interface ScreenBlock {
  /** 1 to 4. */
  readonly number: number;
  /** 1 to 3. */
  readonly layer: number;
  readonly top: number;
  /** The line after its last. */
  readonly bottom: number;
  readonly start: number;
  readonly isText: boolean;
  readonly attribute: number;
}

/** Three layers need OV, graphics everywhere and a single panel. */
export function layerCount(registers: Registers): number {
  const { threeLayers, block1Graphics, block3Graphics, dualPanel } = registers;
  return threeLayers && block1Graphics && block3Graphics && !dualPanel ? 3 : 2;
}

/** The blocks that are switched on and have at least one line. */
export function screenBlocks(registers: Registers): ScreenBlock[] {
  const { frameLines } = registers;
  const [lines1, lines2] = registers.blockLines;
  const block = (number: number, layer: number, top: number, bottom: number): ScreenBlock => ({
    number,
    layer,
    top,
    bottom: Math.min(bottom, frameLines),
    start: registers.starts[number - 1],
    isText: (number === 1 && !registers.block1Graphics) || (number === 3 && !registers.block3Graphics),
    attribute: registers.blockAttributes[number - 1],
  });
  const half = frameLines >> 1;
  const upperLines = registers.dualPanel ? half : frameLines;
  const blocks = [block(1, 1, 0, Math.min(lines1, upperLines)), block(2, 2, 0, Math.min(lines2, upperLines))];
  if (registers.dualPanel) blocks.push(block(3, 1, half, frameLines), block(4, 2, half, frameLines));
  else if (layerCount(registers) === 3) blocks.push(block(3, 3, 0, frameLines));
  else if (lines1 <= lines2) blocks.push(block(3, 1, lines1, frameLines));
  else blocks.push(block(3, 2, lines2, frameLines));
  return blocks.filter(({ top, bottom, attribute }) => attribute !== 0 && top < bottom);
}

/** The address of the first byte on a line of the panel. */
export function lineAddress(registers: Registers, block: ScreenBlock, y: number): number {
  const line = y - block.top;
  return block.start + (block.isText ? Math.floor(line / registers.cellHeight) : line) * registers.pitch;
}
