#!/usr/bin/env node
import { main } from './main.js';

const code = await main(process.argv.slice(2));
if (code !== undefined) {
  // An app may have left sockets or timers open, so the process is ended, once its output has gone.
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
  );
  process.exit(code);
}
