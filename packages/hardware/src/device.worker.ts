import { parentPort } from 'node:worker_threads';
import { type Transport, Writes } from '@nematic/display';
import { jobTransport } from './job-transport.js';
import type { Kernel } from './linux/kernel.js';
import { loadKernel } from './linux/load-kernel.js';
import { type Reply, type Request, toFailure } from './worker-messages.js';

const reply = (message: Reply): void => parentPort?.postMessage(message);

let kernel: Kernel | undefined;
let transport: Required<Transport> | undefined;

async function handle(request: Request): Promise<void> {
  if (request.type === 'send') return transport?.send(new Writes(request.packed));
  if (request.type === 'backlight') return transport?.setBacklight(request.on);
  await transport?.close();
  if (request.type === 'close') return;
  kernel ??= await loadKernel();
  transport = jobTransport(request.job, kernel, request.isAgain);
  await transport.open({
    input: (event) => reply({ type: 'input', event }),
    lost: (error) => reply({ type: 'lost', failure: toFailure(error) }),
  });
}

let queue = Promise.resolve();
parentPort?.on('message', (request: Request) => {
  queue = queue
    .then(() => handle(request))
    .then(
      () => reply({ type: 'done' }),
      (error) => reply({ type: 'done', failure: toFailure(error) }),
    );
});
