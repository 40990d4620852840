import { NematicError, type Transport } from '@nematic/display';
import { openInputs } from './controls/open-inputs.js';
import type { Job } from './job.js';
import type { Link } from './links/link.js';
import { openLink } from './links/open-link.js';
import { Claims } from './linux/claims.js';
import type { Kernel } from './linux/kernel.js';

/** Runs a job on this thread, which it blocks while the bus is busy. `isAgain` says that it has been open before. */
export function jobTransport(job: Job, kernel: Kernel, isAgain = false): Required<Transport> {
  let claims: Claims | undefined;
  let link: Link | undefined;
  let hasOpened = isAgain;

  const release = (): void => {
    claims?.release();
    [claims, link] = [undefined, undefined];
  };
  const linked = (): Link => {
    if (link) return link;
    throw new NematicError('The transport is not open. Call open() first.');
  };

  return {
    async open(host) {
      release();
      claims = new Claims(kernel, (error) => {
        release();
        host.lost(error);
      });
      try {
        if (job.inputs) openInputs(claims, job.module, job.inputs, host, hasOpened);
        if (job.bus) link = openLink(claims, job.module, job.bus, (event) => host.input(event));
        hasOpened = true;
      } catch (error) {
        release();
        throw error;
      }
    },
    send: async (writes) => linked().send(writes),
    setBacklight: async (on) => linked().setBacklight(on),
    async close() {
      try {
        link?.leave?.();
      } catch {
        // The device is gone, which is the usual reason for closing.
      }
      release();
    },
  };
}
