import { NematicError } from '../error.js';

/** Turns whatever a decoder threw into one line that names the file. */
export function unreadable(name: string, format: string, error: unknown): NematicError {
  if (error instanceof NematicError) return error;
  // A plain Error was thrown on purpose and says why. A TypeError or RangeError is a read that went astray.
  const said = error instanceof Error && error.name === 'Error' ? error.message : 'it is cut short or damaged';
  const reason = said
    .slice(0, 120)
    .replace(/\.$/, '')
    .replace(/\p{Cc}/gu, '?');
  return new NematicError(`${name} cannot be read as ${format}: ${reason}. Copy or save it again.`, { cause: error });
}
