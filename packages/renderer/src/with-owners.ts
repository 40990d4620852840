import * as React from 'react';

/**
 * Adds to an error's stack where the failing element was written, and then the components around it, which is all that
 * a bad child has. Such errors come from our code or React's, and only React's development build can place them, while
 * it reports them.
 */
export function withOwners(error: unknown, componentStack?: string | null): unknown {
  const owners = React.captureOwnerStack?.();
  if (typeof owners !== 'string' || !(error instanceof Error)) return error;
  const { stack = '' } = error;
  const frames = owners + (componentStack ?? '');
  // A failed load throws the same error at every mount. `Reflect.set` leaves a frozen one alone.
  if (!stack.includes(frames)) Reflect.set(error, 'stack', stack + frames);
  return error;
}
