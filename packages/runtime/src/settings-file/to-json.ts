import { NematicError } from '@nematic/graphics';

export const MAX_DEPTH = 64;

/** The JSON of a value that comes back from it unchanged. Anything else throws. */
export function toJson(key: string, value: unknown): string {
  const parents: unknown[] = [];
  const refuse = (path: string, what: string): never => {
    throw new NematicError(
      `The setting ${JSON.stringify(key)} cannot be saved: ${path ? `its ${path.slice(0, 100)}` : 'it'} is ${what}. ` +
        'Use finite numbers, strings, booleans, null, arrays and plain objects.',
    );
  };
  const check = (part: unknown, path: string): void => {
    if (part === null || typeof part === 'string' || typeof part === 'boolean' || Number.isFinite(part)) return;
    if (part === undefined || typeof part === 'number') refuse(path, String(part));
    if (typeof part !== 'object') refuse(path, `a ${typeof part}`);
    if (parents.includes(part)) refuse(path, 'a circular reference');
    if (parents.length >= MAX_DEPTH) refuse('', `nested more than ${MAX_DEPTH} deep`);
    const prototype = Object.getPrototypeOf(part);
    parents.push(part);
    if (Array.isArray(part)) {
      for (const [at, item] of part.entries()) check(item, `${path}[${at}]`);
    } else if (prototype === null || Object.getPrototypeOf(prototype) === null) {
      // An optional field reads the same whether it is undefined or left out.
      for (const [name, field] of Object.entries(part as object))
        if (field !== undefined) check(field, path + (/^\w+$/.test(name) ? `.${name}` : `[${JSON.stringify(name)}]`));
    } else {
      refuse(path, `a ${prototype.constructor?.name || 'class instance'}`);
    }
    parents.pop();
  };
  check(value, '');
  return JSON.stringify(value);
}

/** A JSON value's type, as a message names it. */
export function kindOf(value: unknown): string {
  if (value === null) return 'null';
  return Array.isArray(value) ? 'an array' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}
