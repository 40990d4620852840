// Redraws the manual's pictures. Usage: npm run gallery
import { shoot } from './gallery/shoot.js';

for (const module of ['pg12864wrm', 'pg12864lru', 'pg320240', 'pc0802', 'pc4004']) {
  shoot('examples/oven.tsx', module, [], `docs/images/oven-${module}.png`);
}
