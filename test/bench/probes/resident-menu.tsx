import { drive } from './drive.js';
import { SettingsMenu } from './settings-menu.js';

const { press } = await drive(<SettingsMenu items={14} />, 'pg12864wrm');
const firstFrameMs = performance.now();
for (let key = 0; key < 1000; key++) await press(key % 26 < 13 ? 'down' : 'up');
process.stdout.write(JSON.stringify({ firstFrameMs, residentMiB: process.memoryUsage.rss() / 2 ** 20 }), () =>
  process.exit(),
);
