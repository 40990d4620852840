// Walks one example on every module, and prints a line for each. Usage: tsx test/soak/walk-device.ts NAME
import { DEVICES } from './devices.js';
import { MODULES, randomWalk } from './random-walk.js';

for (const module of MODULES) {
  const { missed, warnings } = await randomWalk(DEVICES[process.argv[2]], module, 10_000);
  console.log([module, ...missed.map((sight) => `never showed ${sight}`), ...warnings].join(': '));
}
