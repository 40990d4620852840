import { expect, test } from 'vitest';
import { workshop } from './workshop.js';

const FILES = {
  'syntax.tsx': "import { Text } from 'nematic';\nexport default () => <Text>Hi</Txet>;",
  'throws.tsx': 'export default function App() {\n  const sensor = undefined;\n  return sensor.value;\n}',
  'packages/panel/src/app.tsx': "import { Bitmap } from 'nematic';\nexport default () => new Bitmap(-1, 1);",
  'bare.tsx': "import { Box } from 'nematic';\nexport default () =>\n  <Box>Hi</Box>;",
  'range.tsx': `import { Menu, NumberItem } from 'nematic';
    export default () => <Menu>
      <NumberItem label="A" value={1} min={5} max={1} />
    </Menu>;`,
  'object.tsx': `import { Text } from 'nematic';
    import { useState } from 'react';
    export default () => <Text>{useState({ a: 1 })[0]}</Text>;`,
  'typo.tsx': "import { Menuu } from 'nematic';\nexport default () => <Menuu />;",
  'needs.tsx': "import 'left-out';\nexport default () => null;",
  'none.tsx': 'export const App = () => null;',
  'cut.tsx': 'export default function App() {\n',
  'stuck.tsx': 'await new Promise(() => {});',
  'rejects.tsx': "Promise.reject(new Error('No sensor'));\nexport default () => null;",
  'imports.tsx': "import logo from './small.pbm';\nexport default () => logo;",
  'latin.tsx': Buffer.from("// Oven\nexport default () => '180°C';", 'latin1'),
  'short.pbm': 'P4\n128 64\nabc',
  'small.pbm': 'P1 1 1 1',
  'bad.trace': 'lcd-trace 1 pc0802\n- 1 c 30\n- 1 x 30\n',
  'other.trace': 'lcd-trace 1 \u001b[2Jpc0803\nframe\n',
  'wiring.json': '{\n  "version": 1,\n  "bus": oops\n}',
};

test.each([
  ['shot oven.tsx --module pc4040 --out a.png', /Did you mean "pc4004"/],
  ['shot oven.tsx --module ssd1307 --out a.png', /Did you mean "ssd1306-128x64"/],
  ['shot oven.tsx --module pc4004 --keys dwon --out a.png', /Did you mean "down"/],
  ['shot oven.tsx --module pc4004 --keys wait:soon --out a.png', /like "wait:500"/],
  ['shot oven.tsx --module pc4004 --set room=A02 --out a.png', /Did you mean "rom"/],
  ['shot oven.tsx --module pc4004 --rotate 90 --out a.png', /cannot be rotated/],
  ['shot oven.tsx --module pc4004 --out a.jpg', /End its name in .png/],
  ['shot oven.tsx --module pc4004 --out a.png --trace oven.tsx', /would be overwritten/],
  ['shot oven.tsx --module pc4004 --out oven.tsx/a.png', /not a folder/],
  ['shot gone.tsx --module pc4004 --out a.png', /gone.tsx: no such file/],
  ['shot syntax.tsx --module pc4004 --out a.png', /syntax.tsx:2:\d+: .*Txet/],
  ['shot throws.tsx --module pc4004 --out a.png', /throws.tsx:3:\d+: Cannot read/],
  ['run throws.tsx --module pc4004', /throws.tsx:3:\d+: Cannot read/],
  ['run packages/panel/src/app.tsx --module pc4004', /^nematic: packages.panel.src.app.tsx:2:\d+: /],
  ['shot bare.tsx --module pc4004 --out a.png', /^nematic: bare.tsx:3:3: The text "Hi" is not inside/],
  ['shot range.tsx --module pc4004 --out a.png', /^nematic: range.tsx:3:7: .*min 5 and max 1/],
  ['shot object.tsx --module pc4004 --out a.png', /^nematic: object.tsx:3:\d+: Objects are not valid/],
  ['run bare.tsx --module pc4004', /^nematic: bare.tsx: The text "Hi" .*NODE_ENV=development to see the line/],
  ['run object.tsx --module pc4004', /^nematic: object.tsx: React error #31\. Run with NODE_ENV=development/],
  ['run typo.tsx --module pc4004', /typo.tsx:1:10: No matching export in "nematic" for import "Menuu"/],
  ['run needs.tsx --module pc4004', /needs.tsx:1:8: .*"left-out".*Install it/],
  ['run latin.tsx --module pc4004', /latin.tsx:2:26: .*code page.*UTF-8/],
  ['run cut.tsx --module pc4004', /cut.tsx:2:1: Unexpected end/],
  ['run stuck.tsx --module pc4004', /stuck.tsx never finishes loading/],
  ['shot rejects.tsx --module pc4004 --out a.png', /rejects.tsx:1:16: No sensor/],
  ['run imports.tsx --module pc4004', /imports.tsx:1:18: .*<Image src>/],
  ['build oven.tsx --module pc4004 --rotate 90', /cannot be rotated/],
  ['build none.tsx', /export default/],
  ['run none.tsx --module pc4004', /export default/],
  ['run oven.tsx --module pc4004 --wiring wiring.json', /wiring.json\D+3/],
  ['run oven.tsx', /^nematic: Required option .*--module.* "nematic run --help"/],
  ['run oven.tsx --module pc4004 --wirign a.json', /^nematic: Unknown option .*Did you mean --wiring\? "nematic run/],
  ['run oven.tsx --module pc4004 --rotate 45', /Use 0, 90, 180 or 270\. "nematic run --help"/],
  ['\u001b[2Jsnap', /^nematic: Unknown command .*snap.* "nematic --help"/],
  ['play short.pbm --module pg12864wrm --trace a.trace', /short.pbm.*picture 1/i],
  ['play small.pbm --module pg12864wrm --trace a.trace', /is 1x1 dots, but pg12864wrm has 128x64/],
  ['replay bad.trace --out a.pbm', /bad.trace\D+3/],
  ['replay other.trace --out a.pbm', /other.trace\D+1/],
])('nematic %s fails in one line', (line, message) => {
  const { status, stderr } = workshop(FILES).nematic(line);
  expect(stderr).toMatch(message);
  expect(stderr).toMatch(/^\P{Cc}+\n$/u);
  expect(status).toBe(1);
});
