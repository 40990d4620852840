// Runs in the guest: a menu on each board, worked by a knob on GPIO lines while the kernel traces the wires.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { render } from 'nematic';
import { heldLines, pull, saveResults, startTrace, stopTrace, until } from './machine.js';
import { KNOB, MENU_BOARDS } from './menu-boards.js';
import { Oven } from './Oven.js';

const SERVICE = fileURLToPath(new URL('service.js', import.meta.url));

/** It blocks, so that the app hears a press and its release together however slow the machine is. */
function move(...steps: [line: number, level: number][]): void {
  for (const [line, level] of steps) {
    pull(line, level);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 60);
  }
}

async function work({ module, wiring }: (typeof MENU_BOARDS)[number]) {
  let mode: string | undefined;
  startTrace();
  const app = render(<Oven onMode={(chosen) => (mode = chosen)} />, {
    module,
    wiring: { ...wiring, inputs: [{ type: 'encoder', pins: KNOB }] },
  });
  await app.ready;
  for (let twice = 0; twice < 2; twice++) {
    move([KNOB.a, 0], [KNOB.b, 0], [KNOB.a, 1], [KNOB.b, 1], [KNOB.select, 0], [KNOB.select, 1]);
    await app.settled();
  }
  await until(`the mode to change on ${module}`, () => mode);
  await app.settled();
  await app.unmount();
  return { ...stopTrace(), held: heldLines() };
}

/** Stops a service as systemd does. The service looks at the lines itself, as an exit would free them anyway. */
async function terminate() {
  const child = spawn(process.execPath, [SERVICE], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  let said = '';
  child.stdout.on('data', (text) => (said += text));
  await until('the service to start', () => said.includes('\n'));
  child.kill('SIGTERM');
  const [, signal] = await once(child, 'close');
  return { said, signal };
}

const traces: Record<string, unknown> = {};
for (const board of MENU_BOARDS) traces[board.name] = await work(board);
saveResults({ traces, terminated: await terminate(), exited: spawnSync(process.execPath, [SERVICE, '--exit']).status });
