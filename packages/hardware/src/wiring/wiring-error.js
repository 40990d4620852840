import { NematicError } from '@nematic/display';
/** A fault at a known place in a wiring, so that a file's line and column can be added. */
export class WiringError extends NematicError {
  path;
  /** `problem` completes a sentence that starts with the place, as in `bus.pins.rs is missing.` */
  constructor(path, problem) {
    super(`${nameOf(path)} ${problem}`);
    this.path = path;
  }
}
export function nameOf(path) {
  const step = (key) =>
    typeof key === 'number' ? `[${key}]` : /^[\w$]{1,40}$/.test(key) ? `.${key}` : `[${quote(key)}]`;
  return path.map(step).join('').replace(/^\./, '') || 'The wiring';
}
/** A user's value as short text that is safe to print. */
export function quote(value) {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  if (typeof value !== 'string') return typeof value === 'function' ? 'a function' : String(value);
  return JSON.stringify(value.length > 80 ? `${value.slice(0, 80)}…` : value).replace(/\p{Cc}/gu, '?');
}
