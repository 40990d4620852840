// Redraws the manual's pictures, and writes the page that shows them. Usage: npm run gallery
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { EXAMPLES } from './gallery/examples.js';
import { galleryPage } from './gallery/page.js';
import { SECTIONS } from './gallery/sections.js';
import { shoot } from './gallery/shoot.js';
import { photograph, picturePath } from './gallery/specimen.js';

for (const module of ['pg12864wrm', 'pg12864lru', 'pg320240', 'pc0802', 'pc4004']) {
  shoot('examples/oven.tsx', module, [], `docs/images/oven-${module}.png`);
}

rmSync('docs/images/gallery', { recursive: true, force: true });
mkdirSync('docs/images/gallery');
for (const { modules, specimens } of SECTIONS) {
  for (const specimen of specimens) {
    for (const module of modules) {
      writeFileSync(`docs/${picturePath(specimen.id, module)}`, await photograph(specimen, module));
    }
  }
}
for (const [name, shots] of Object.entries(EXAMPLES)) {
  for (const { id, module, keys } of shots) {
    shoot(`examples/${name}/app.tsx`, module, keys, `docs/${picturePath(id, module)}`);
  }
}
writeFileSync('docs/gallery.md', galleryPage());
