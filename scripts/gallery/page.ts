import { findModule } from '@nematic/display';
import { EXAMPLES, type Shot } from './examples.js';
import { SECTIONS } from './sections.js';
import { picturePath, type Section } from './specimen.js';

const INTRODUCTION = `# Gallery

Every widget on a character and a graphic module, as the emulator shows it. \`npm run gallery\` writes this page and its
pictures from [\`scripts/gallery/\`](../scripts/gallery), which has the JSX of each.`;

/** Pictures are drawn finer than they are shown, for dense screens. */
function image(id: string, name: string): string {
  const { width, cells } = findModule(name);
  const shown = Math.round(cells ? 2.4 * width + 14 : width > 192 ? width + 8 : 2 * width + 16);
  return `<img src="${picturePath(id, name)}" width="${shown}" alt="${id} on ${name}">`;
}

const code = (name: string): string => `\`${name}\``;
const row = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;

function table({ title, page, modules, specimens }: Section): string {
  const heads = ['Widget', ...modules.map(code)];
  const rows = specimens.map(({ id, names, caption }) =>
    row([`${names.map(code).join(', ')}<br>${caption}`, ...modules.map((module) => image(id, module))]),
  );
  const lines = [row(heads), row(heads.map(() => '---')), ...rows];
  return `## ${title}\n\nSee the [reference](${page}).\n\n${lines.join('\n')}`;
}

function example([name, shots]: [string, readonly Shot[]]): string {
  const rows = [...new Set(shots.map(({ module }) => module))].map((module) => {
    const images = shots.filter((shot) => shot.module === module).map(({ id }) => image(id, module));
    return row([code(module), images.join(' ')]);
  });
  return [`| Module | [The ${name}](../examples/${name}/app.tsx) |`, row(['---', '---']), ...rows].join('\n');
}

/** The text of `docs/gallery.md`. */
export function galleryPage(): string {
  const examples = ['## Examples', 'Each [example](../examples/README.md) is one source for all these displays.'];
  return `${[INTRODUCTION, ...SECTIONS.map(table), ...examples, ...Object.entries(EXAMPLES).map(example)].join('\n\n')}\n`;
}
