import { expect, test } from 'vitest';
import { workshop } from './workshop.js';

const HELLO = "import { Text } from 'nematic';\nexport default () => <Text>Hello</Text>;";
const tsconfig = (compilerOptions) => ({ 'app.jsx': HELLO, 'tsconfig.json': JSON.stringify({ compilerOptions }) });

test.each(
  Object.entries({
    'CommonJS that requires a module, and names itself': {
      'app.jsx': "exports.default = __filename.endsWith('app.jsx') && __dirname && require('./hello.jsx').default;",
      'hello.jsx': HELLO,
    },
    'a file that only imports, in a CommonJS package': {
      'package.json': '{ "type": "commonjs" }',
      'app.jsx': `import './set-up.ts';\n${HELLO}`,
      'set-up.ts': "import { Bitmap } from 'nematic';\nnew Bitmap(1, 1);",
    },
    'a script that uses import.meta': { 'app.jsx': `#!/usr/bin/env node\nnew URL(import.meta.url);\n${HELLO}` },
    'a tsconfig for classic JSX': tsconfig({ jsx: 'react' }),
    "a tsconfig for another library's development JSX": tsconfig({ jsx: 'react-jsxdev', jsxImportSource: 'preact' }),
    'a package with hooks, beside another copy of React': {
      'app.jsx': `import { Text } from 'nematic';
        import { useWord } from 'words';
        export default () => <Text>{useWord()}</Text>;`,
      'node_modules/words/package.json': '{ "type": "module", "peerDependencies": { "react": "*" } }',
      'node_modules/words/index.js': `import { useState } from 'react';
        export const useWord = () => useState('Hello')[0];`,
      'node_modules/react/index.js': "exports.useState = () => ['Wrong'];",
    },
  }),
)('%s runs and builds', (_, files) => {
  const { nematic, node } = workshop(files);
  const shown = { status: 0, stderr: '', stdout: expect.stringContaining('Hello') };
  expect(nematic('run app.jsx --module pc0802')).toMatchObject(shown);
  expect(nematic('build app.jsx --module pc0802').stderr).toBe('');
  expect(node('dist/main.js')).toMatchObject(shown);
});

test('shot steps its clock for an app that sleeps as it loads', () => {
  const { nematic, read } = workshop({
    'app.tsx': `import { promisify } from 'node:util';
      import { Text } from 'nematic';
      await promisify(setTimeout)(60_000);
      export default () => <Text>{new Date().toTimeString().slice(0, 8)}</Text>;`,
  });
  expect(nematic('shot app.tsx --module hd44780-8x1 --out a.txt').stderr).toBe('');
  expect(String(read('a.txt'))).toBe('12:01:00\n');
});
