import { NematicError } from '@nematic/graphics';
import type { Member } from './use-roster.js';

/** Throws if two members share a name, or if `wanted` is given and no member has it. */
export function checkNames(kind: 'Screen' | 'Tab', members: readonly Member[], wanted?: string): void {
  const names = members.map(({ name }) => name);
  const twice = names.find((name, at) => names.indexOf(name) !== at);
  if (twice !== undefined) {
    throw new NematicError(`Two <${kind}>s are named ${JSON.stringify(twice)}. Give each its own "name".`);
  }
  if (wanted === undefined || names.includes(wanted)) return;
  const known = names.map((name) => JSON.stringify(name)).join(', ');
  throw new NematicError(
    `No <${kind}> is named ${JSON.stringify(wanted)}. ${known ? `Use one of ${known}.` : 'Add one.'}`,
  );
}
