import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { test } from 'vitest';
import { DEVICES } from './devices.js';
import { MODULES } from './random-walk.js';

// A process of its own can have React's production build, which devices run and which halves the time.
test.concurrent.for(Object.keys(DEVICES))(
  'the %s takes 10,000 random inputs on each module',
  async (name, { expect, signal }) => {
    const words = ['--import', 'tsx', 'test/soak/walk-device.ts', name];
    const env = { ...process.env, NODE_ENV: 'production' };
    const { stdout, stderr } = await promisify(execFile)(process.execPath, words, { env, signal });
    expect({ lines: stdout.trim().split('\n'), stderr }).toEqual({ lines: MODULES, stderr: '' });
  },
);
