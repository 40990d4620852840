import type { Transport } from '@nematic/display';

/** One transport made of a panel's and that of its input devices, which open and close together. */
export function withInputs(panel: Transport, inputs: Transport): Transport {
  const close = async (): Promise<void> => {
    await Promise.all([panel.close(), inputs.close()]);
  };
  return {
    async open(host) {
      const results = await Promise.allSettled([panel.open(host), inputs.open(host)]);
      const failure = results.find((result) => result.status === 'rejected');
      if (!failure) return;
      await close();
      throw failure.reason;
    },
    send: (writes) => panel.send(writes),
    setBacklight: async (on) => panel.setBacklight?.(on),
    close,
  };
}
