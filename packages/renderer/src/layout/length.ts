import { NematicError } from '@nematic/graphics';
import type { DisplayInfo } from '../display-info.js';

/** Dots, or character widths (`'3ch'`) or line heights (`'2lh'`) of the display's font. */
export type Length = number | `${number}ch` | `${number}lh`;

const WITH_UNIT = /^\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(ch|lh|)\s*$/i;

/** `name` says in an error whose length it was. */
export function toDots(length: unknown, display: DisplayInfo, name = 'A length'): number {
  if (typeof length === 'number' && Number.isFinite(length)) return length;
  const match = typeof length === 'string' ? WITH_UNIT.exec(length) : null;
  if (!match) {
    const shown = typeof length === 'string' ? JSON.stringify(length) : String(length);
    throw new NematicError(`${name} cannot be ${shown}. Use a number of dots, or a length such as "3ch" or "2lh".`);
  }
  const unit = match[2].toLowerCase();
  return Number(match[1]) * (unit === 'ch' ? display.charWidth : unit === 'lh' ? display.lineHeight : 1);
}
