import { readdirSync, readFileSync } from 'node:fs';
import { findModule } from '@nematic/display';
import { connect } from '@nematic/hardware';
import { expect, test } from 'vitest';
import { parseWiring } from '../../packages/hardware/src/wiring/parse-wiring.js';
import { PRESETS } from '../../packages/hardware/src/wiring/presets.js';
import { Rig } from '../hardware/rig/rig.js';

const read = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const hardware = read('docs/hardware.md');
const reference = read('docs/wiring.md');
const readyFile = (module) => parseWiring(read(`examples/wiring/${module}.jsonc`), module);

/** The BCM number at each place of a Raspberry Pi's header. */
const HEADER =
  '- - 2 - 3 - 4 14 - 15 17 18 27 - 22 23 - 24 10 - 9 25 11 8 - 7 0 1 5 - 6 12 13 - 19 16 26 20 - 21'.split(' ');
const EMULATOR_NAMES = { A0: 'RS', E1: 'E', RES: 'RST' };

test.each(['pg12864wrm', 'pg12864lru', 'pg320240', 'pc0802', 'pc4004'])(
  'a %s that is soldered as its table says shows a picture with its ready file',
  async (module) => {
    const section = hardware.split(`\n### ${module}\n`)[1].split('\n#')[0];
    const rows = [...section.matchAll(/^\| (\d+) \| (\S+) \| (.+) \|$/gm)];
    const pins = {};
    for (const [, pin, signal, target] of rows) {
      expect(signal).toBe(findModule(module).connector[pin - 1]);
      const supply = { VSS: 'Ground', VDD: '5 V', 'R/W': 'Ground', '/RD': '5 V' }[signal];
      if (supply) expect(target).toBe(supply);
      const name = signal.replace('/', '').replace('DB', 'D');
      if (target.startsWith('GPIO')) pins[EMULATOR_NAMES[name] ?? name] = Number(target.split(' ')[1]);
    }
    const rig = await new Rig({ module, wiring: readyFile(module), solder: { bus: 'gpio', pins } }).open();
    await rig.show(rig.noise(1));
    expect([rig.panel.violations, rig.glass]).toEqual([[], rig.noise(1).toArt()]);
  },
);

test("each GPIO number stands beside its place on the Pi's header", () => {
  const pairs = [...hardware.matchAll(/GPIO (\d+) \(header (\d+)\)/g)];
  expect(pairs.length).toBeGreaterThan(50);
  expect(pairs.map(([, , place]) => HEADER[place - 1])).toEqual(pairs.map(([, line]) => line));
});

test.each(readdirSync(new URL('../../examples/wiring', import.meta.url)))(
  '%s fits its module, and is linked',
  (file) => {
    const module = file.replace('.jsonc', '');
    expect(() => connect(findModule(module), readyFile(module))).not.toThrow();
    expect(hardware).toContain(`(../examples/wiring/${file})`);
  },
);

test("the reference's examples are valid, and it names every preset", () => {
  const examples = [...reference.matchAll(/```jsonc\n(.*?)```/gs)].map(([, text]) => parseWiring(text, 'wiring.md'));
  expect(examples).toHaveLength(5);
  for (const preset of Object.keys(PRESETS)) expect(reference).toContain(`| \`${preset}\` |`);
});
