import { type DisplayInfo, useDisplay } from '@nematic/renderer';

const shared = new WeakMap<DisplayInfo, Map<() => unknown, unknown>>();

/**
 * Gives all components on one display the one value that `create` makes, which must be a function at module level.
 * It needs no provider, so it reaches the parent of a widget as well as its children, and it outlives both.
 */
export function usePerDisplay<Value>(create: () => Value): Value {
  const display = useDisplay();
  const values = shared.get(display) ?? new Map();
  shared.set(display, values);
  if (!values.has(create)) values.set(create, create());
  return values.get(create);
}
