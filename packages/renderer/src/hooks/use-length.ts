import { type Length, toDots } from '../layout/length.js';
import { useDisplay } from './use-display.js';

/** A function that turns a length such as `'3ch'` into whole dots on this display. */
export function useLength(): (length: Length) => number {
  const display = useDisplay();
  return (length) => Math.round(toDots(length, display));
}
