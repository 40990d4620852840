import { floorMenu } from './floor.js';

const draw = floorMenu(8);
draw(0, 0);
const firstFrameMs = performance.now();
for (let key = 0; key < 1000; key++) await draw(key % 6, key % 13);
process.stdout.write(JSON.stringify({ firstFrameMs, residentMiB: process.memoryUsage.rss() / 2 ** 20 }), () =>
  process.exit(),
);
