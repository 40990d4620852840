import { createServer } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { listen } from './listen.js';

function server() {
  const created = createServer();
  onTestFinished(() => void created.close());
  return created;
}

test('with no port given, a second server moves on to a free one', async () => {
  const [first, second] = [await listen(server(), '127.0.0.1'), await listen(server(), '127.0.0.1')];
  expect(Number(new URL(second).port)).toBeGreaterThan(Number(new URL(first).port));
});

test('a port that was asked for is never exchanged for another', async () => {
  const port = Number(new URL(await listen(server(), '127.0.0.1', 0)).port);
  await expect(listen(server(), '127.0.0.1', port)).rejects.toThrow(`Port ${port} is taken.`);
});

test('an impossible port and an empty host are refused', async () => {
  await expect(listen(server(), '127.0.0.1', 70_000)).rejects.toThrow('There is no port 70000.');
  await expect(listen(server(), '', 0)).rejects.toThrow('The host is empty.');
});
