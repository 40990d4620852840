import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { COUNTER } from './apps.js';
import { sharedChromium, shows } from './chromium.js';
import { devServer } from './dev-server.js';

const open = sharedChromium();
const start = (...flags) => devServer({ 'app.tsx': COUNTER }, ...flags);

/** The path goes out as it is written, which `fetch` would not allow. */
async function ask(url, path, options = {}) {
  const [response] = await once(request(url, { path, ...options }).end(), 'response');
  return response.resume();
}

function connect(url, options = { origin: new URL(url).origin }) {
  return new WebSocket(new URL('socket', url.replace('http', 'ws')), options);
}

test('it listens on loopback, and serves only its own files, under a strict policy', async () => {
  const { url, folder } = await start();
  expect(new URL(url).hostname).toBe('127.0.0.1');
  const page = await ask(url, '/');
  expect(page.statusCode).toBe(200);
  expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
  const others = ['/../../package.json', '/%2e%2e/%2e%2e/package.json', '/..\\..\\package.json', '/app.tsx', '/%'];
  for (const path of [...others, encodeURI(`${folder}/app.tsx`), '/constructor', '/save/9.png', '/save/1.js']) {
    expect((await ask(url, path)).statusCode, path).toBe(404);
  }
  expect((await ask(url, '/', { method: 'POST' })).statusCode).toBe(405);
});

test('other host names and origins are refused, for the socket too', async () => {
  const { url } = await start();
  const { port, origin } = new URL(url);
  const host = `other.example:${port}`;
  for (const headers of [{ host }, { origin: 'http://other.example' }, { origin: 'null' }]) {
    expect((await ask(url, '/', { headers })).statusCode).toBe(403);
  }
  const strangers = [{}, { origin: 'http://other.example' }, { origin: `http://${host}`, headers: { host } }];
  for (const options of strangers) {
    const [error] = await once(connect(url, options), 'error');
    expect(error.message).toMatch('403');
  }
  await once(connect(url, { origin }), 'message');
});

test('a page from another origin can neither press keys nor see the panel', async () => {
  const { url } = await start();
  const elsewhere = createServer((_, response) => response.setHeader('Content-Type', 'text/html').end('<p>Elsewhere'));
  await once(elsewhere.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void elsewhere.close());
  const own = await open(url);
  await shows(own, 'Count 0');
  const page = await own.context().browser().newPage();
  await page.goto(`http://127.0.0.1:${elsewhere.address().port}/`);
  const reach = (base) =>
    Promise.all(
      [
        new window.WebSocket(`${base.replace('http', 'ws')}socket`),
        Object.assign(new Image(), { src: `${base}save/1.png` }),
      ].map(
        (target) =>
          new Promise((resolve) => {
            for (const type of ['open', 'load', 'error']) target.addEventListener(type, () => resolve(type));
          }),
      ),
    );
  expect(await page.evaluate(reach, url)).toEqual(['error', 'error']);
  expect(await own.evaluate(reach, url)).toEqual(['open', 'load']);
});

test('a malformed or huge message ends its own connection, and no other', async () => {
  const { url } = await start();
  const page = await open(url);
  const bad = { '{': 1008, '{"type":"button","button":"eject","down":true}': 1008, ['x'.repeat(2000)]: 1009 };
  for (const [message, code] of Object.entries(bad)) {
    const socket = connect(url);
    await once(socket, 'open');
    socket.send(message);
    expect((await once(socket, 'close'))[0]).toBe(code);
  }
  await shows(page, 'Count 0');
  await page.keyboard.press('ArrowUp');
  await shows(page, 'Count 1');
});

test('a port that is taken gets one clear line', async () => {
  const { port } = new URL((await start()).url);
  await expect(start('--port', port)).rejects.toThrow(`Port ${port} is taken. Stop the program that has it`);
});
