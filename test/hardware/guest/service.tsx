// Runs in the guest until it gets a signal, unless told to exit. It says how many lines it holds.
import { writeSync } from 'node:fs';
import { render } from 'nematic';
import { BOARDS } from '../rig/boards.js';
import { heldLines } from './machine.js';
import { KNOB } from './menu-boards.js';
import { Oven } from './Oven.js';

const { kill } = process;
process.kill = (pid, signal) => {
  writeSync(1, `dying with ${heldLines()}\n`);
  return kill(pid, signal);
};

const { module, wiring } = BOARDS['HD44780 with two E lines'];
await render(<Oven />, { module, wiring: { ...wiring, inputs: [{ type: 'encoder', pins: KNOB }] } }).ready;
writeSync(1, `running with ${heldLines()}\n`);
if (process.argv.includes('--exit')) process.exit(7);
