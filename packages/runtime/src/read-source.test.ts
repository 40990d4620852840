import { once } from 'node:events';
import { createServer } from 'node:http';
import { dirname, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { locateSource, readSource } from './read-source.js';

const server = createServer((request, response) => {
  if (request.url === '/whole') response.end('dots');
  else if (request.url === '/moved') response.writeHead(302, { location: '/whole' }).end();
  else if (request.url === '/huge') response.writeHead(200, { 'content-length': 2 ** 40 }).write('d');
  else if (request.url === '/endless') response.write(Buffer.alloc(2 << 20));
  else if (request.url === '/stalled') response.write('d');
  else if (request.url === '/cut')
    response.writeHead(200, { 'content-length': 9 }).write('d', () => response.destroy());
  else response.writeHead(404).end();
}).listen(0, '127.0.0.1');
await once(server, 'listening');
const origin = `http://127.0.0.1:${server.address().port}`;
afterAll(() => server.close().closeAllConnections());

const read = async (source, limits) => Buffer.from(await readSource(locateSource(source, 'font'), limits)).toString();
const thisFile = fileURLToPath(import.meta.url);

test('a file is found by path, relative path, URL or URL string', async () => {
  for (const source of [thisFile, relative('.', thisFile), new URL(import.meta.url), import.meta.url]) {
    expect(await read(source)).toContain('a file is found by path');
  }
});

test('bytes are copied, so the caller may reuse them', async () => {
  const bytes = Buffer.from('dots');
  const copy = readSource(locateSource(bytes, 'font'));
  bytes.fill(0);
  expect(Buffer.from(await copy).toString()).toBe('dots');
  expect(await read(Uint8Array.of(65).buffer)).toBe('A');
});

test('a download follows redirects', async () => {
  expect(await read(`${origin}/moved`)).toBe('dots');
});

test.each([
  ['/absent?key=secret', {}, '/absent gave HTTP status 404'],
  ['/huge', {}, '/huge is larger than 64 MiB'],
  ['/endless', { maxBytes: 1 << 20 }, '/endless is larger than 1 MiB'],
  ['/stalled', { timeoutMs: 20 }, '/stalled could not be fetched: it took more than 0.02 s'],
  ['/cut', {}, '/cut could not be fetched'],
])('the download of %s fails by name', async (path, limits, message) => {
  await expect(read(origin + path, limits)).rejects.toThrow(origin + message);
});

test.each([
  ['absent.bdf', `absent.bdf does not exist. Paths start from ${process.cwd()}`],
  [dirname(thisFile), 'is a folder or a device'],
  [undefined, 'The font source is undefined'],
  ['', 'The font source is an empty string'],
  [origin.replace('http', 'ftp'), "The font's URL cannot be used"],
  [origin.replace('//', '//me:secret@'), "The font's URL cannot be used"],
])('%s is refused with the remedy', async (source, message) => {
  await expect(read(source)).rejects.toThrow(message);
});

test('a file over the limit is refused', async () => {
  await expect(read(thisFile, { maxBytes: 16 })).rejects.toThrow('is larger than');
});
