import { hostname } from 'node:os';
import { expect, test } from 'vitest';
import { refusal } from './refusal.js';

const refused = (headers, host = '127.0.0.1') => refusal({ headers }, host) !== undefined;

test.each(['localhost:4478', 'LOCALHOST', '127.0.0.1:9000', '[::1]:4478'])('on loopback %s is served', (host) => {
  expect(refused({ host })).toBe(false);
});

test.each([
  undefined,
  '',
  'other.example',
  'localhost.other.example',
  '127.0.0.1.other.example',
  '192.0.2.7',
  'a@localhost',
])('on loopback the host name %s is refused', (host) => {
  expect(refused({ host })).toBe(true);
});

test('told to listen everywhere, it serves addresses and the name of the machine, but no other name', () => {
  expect(refused({ host: '192.0.2.7:4478' }, '0.0.0.0')).toBe(false);
  expect(refused({ host: `${hostname()}.local:4478` }, '0.0.0.0')).toBe(false);
  expect(refused({ host: 'other.example:4478' }, '0.0.0.0')).toBe(true);
  expect(refused({ host: 'bench.example:4478' }, 'bench.example')).toBe(false);
});

test('a socket needs the very origin of the page', () => {
  const socket = { host: 'localhost:4478', upgrade: 'websocket' };
  expect(refused({ ...socket, origin: 'http://localhost:4478' })).toBe(false);
  for (const origin of [undefined, 'null', 'http://localhost:3000', 'http://other.example']) {
    expect(refused({ ...socket, origin })).toBe(true);
  }
});

test('another site may link to the page, but not embed any of it', () => {
  const foreign = { host: 'localhost:4478', 'sec-fetch-site': 'cross-site' };
  expect(refused({ ...foreign, 'sec-fetch-dest': 'document' })).toBe(false);
  expect(refused({ ...foreign, 'sec-fetch-dest': 'image' })).toBe(true);
  expect(refused({ ...foreign, 'sec-fetch-dest': 'iframe' })).toBe(true);
});
