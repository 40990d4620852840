import { type Key, render } from 'nematic';
import type { ReactNode } from 'react';

export interface Driven {
  /** Resolves when the finished list of writes for the key reaches the transport. It must change the picture. */
  press(key: Key): Promise<void>;
}

/** Runs an app on a transport that takes no time. */
export async function drive(element: ReactNode, module: string): Promise<Driven> {
  let onSend = (): void => {};
  const transport = { open: async () => {}, send: async () => onSend(), close: async () => {} };
  const app = render(element, { module, transport, heal: false });
  await app.settled();
  return {
    press: (key) =>
      new Promise((resolve) => {
        onSend = resolve;
        app.input(key);
      }),
  };
}
