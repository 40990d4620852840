import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodePbm } from '@nematic/graphics';
import { decode } from 'fast-png';
import { GifReader } from 'omggif';
import { expect, test } from 'vitest';
import { workshop } from './workshop.js';

test.each(['pg12864wrm', 'pg12864lru', 'pg320240', 'pc0802', 'pc4004'])(
  'the oven is operated on %s, and its trace replays to the same picture',
  (module) => {
    const { nematic, read } = workshop();
    const keys = '--keys select,up,cw,select';
    expect(nematic(`shot oven.tsx --module ${module} ${keys} --out a.txt --trace a.trace`)).toMatchObject({
      status: 0,
      stderr: '',
    });
    expect(String(read('a.txt'))).toMatch(/Target\s+190 ?°C/);
    nematic(`shot oven.tsx --module ${module} ${keys} --out a.pbm`);
    expect(nematic('replay a.trace --out b.pbm')).toMatchObject({ status: 0, stderr: '' });
    expect(decodePbm(read('b.pbm'), 'b').at(-1).toArt()).toBe(decodePbm(read('a.pbm'), 'a')[0].toArt());
  },
);

test("a PNG has the glass's colours, and a GIF has a picture for each key", () => {
  const { nematic, read } = workshop();
  nematic('shot oven.tsx --module pg12864wrm --out deep/A.PNG');
  const { palette, width, height } = decode(read('deep/A.PNG'));
  expect([width, height, palette[0]]).toEqual([544, 288, [0x1f, 0x3f, 0xd4]]);
  nematic('shot oven.tsx --module pg12864wrm --keys down,down,up --out a.gif');
  expect(new GifReader(read('a.gif')).numFrames()).toBe(4);
});

test('an app in UTF-16 finds its neighbours and its files, and its timers follow wait', () => {
  const app = `import { Image, Text } from 'nematic';\r
    import { useEffect, useState } from 'react';\r
    import { unit } from './unit.js';\r
    export default function App() {\r
      const [seconds, setSeconds] = useState(0);\r
      useEffect(() => void setInterval(() => setSeconds((now) => now + 1), 1000), []);\r
      return <><Image src={new URL('./dot.pbm', import.meta.url)} alt="A" /><Image src="dot.pbm" alt="B" /><Text>{seconds}{unit}</Text></>;\r
    }`;
  const { nematic, read } = workshop({
    'src/app.tsx': Buffer.from(`\ufeff${app}`, 'utf16le'),
    'src/unit.ts': 'export const unit: string = " µs";',
    'src/dot.pbm': `P1 8 8 ${'1 '.repeat(64)}`,
  });
  expect(nematic('shot src/app.tsx --module PG12864WRM --keys wait:3000 --out a.txt').stderr).toBe('');
  expect(String(read('a.txt'))).toBe('A\nB\n3 µs\n');
});

test('a driver from outside the packages runs from the command line', () => {
  const { nematic, read } = workshop();
  const driver = resolve('examples/driver/pcd8544.ts');
  nematic('shot oven.tsx --out a.pbm --trace a.trace --module', driver);
  nematic('replay a.trace --out b.pbm --module', driver);
  expect(decodePbm(read('a.pbm'), 'a')[0]).toMatchObject({ width: 84, height: 48 });
  expect(read('b.pbm')).toEqual(read('a.pbm'));
});

test('play and replay give a scene back dot for dot, with its settings', async () => {
  const { gunzipSync } = await import('node:zlib');
  const scene = readFileSync('test/scenes/pc4004/spinner.pbm.gz');
  const { nematic, read } = workshop({ 'scene.gz': scene });
  expect(nematic('play scene.gz --module pc4004 --set busWidth=4 --trace a.trace').stdout).toContain('Pictures: 31');
  expect(nematic('replay a.trace --out a.pbm').stderr).toBe('');
  expect(decodePbm(read('a.pbm'), 'a')).toEqual(decodePbm(gunzipSync(scene), 'scene'));
  nematic('replay a.trace --out a.vcd');
  expect(String(read('a.vcd'))).toContain('$enddefinitions');
});

test('replay says when a trace departs from the datasheet', () => {
  const { nematic } = workshop({ 'a.trace': 'lcd-trace 1 ks0108-128x64\r\n- 1 c 00\r\nframe\r\n' });
  expect(nematic('replay a.trace --out a.pbm')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('(1 in all)'),
  });
});
