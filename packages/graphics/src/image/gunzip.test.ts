import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { fuzz } from './fuzz.test-support.js';
import { gunzipIfNeeded } from './gunzip.js';

const text = (bytes) => new TextDecoder().decode(bytes);

test('data that is not gzip is returned as it is', async () => {
  const bytes = Uint8Array.of(1, 2, 3);
  expect(await gunzipIfNeeded(bytes, 'a')).toBe(bytes);
});

test('members laid end to end are joined, wherever they meet', async () => {
  for (let length = 8150; length < 8200; length++) {
    const first = 'a'.repeat(length);
    const packed = Buffer.concat([gzipSync(first, { level: 0 }), gzipSync(''), gzipSync('two'), gzipSync('three')]);
    expect(text(await gunzipIfNeeded(packed, 'a.gz'))).toBe(`${first}twothree`);
  }
});

test('thousands of small members are read', async () => {
  const packed = Buffer.concat(Array(5000).fill(gzipSync('ab')));
  expect(await gunzipIfNeeded(packed, 'a.gz')).toHaveLength(10_000);
});

test('a file cut anywhere inside a member is an error that names it', async () => {
  const first = gzipSync('one two three');
  const packed = Buffer.concat([first, gzipSync('four five six')]);
  for (let end = 2; end < packed.length; end++) {
    if (end === first.length) continue;
    await expect(gunzipIfNeeded(packed.subarray(0, end), 'a.gz')).rejects.toThrow(/^a\.gz .* cut short/);
  }
});

test('a changed byte is an error', async () => {
  const packed = gzipSync('one two three', { level: 0 });
  packed[18] ^= 1;
  await expect(gunzipIfNeeded(packed, 'a.gz')).rejects.toThrow('damaged');
});

test('unpacking stops at the limit', async () => {
  const packed = gzipSync(new Uint8Array(3 << 20));
  await expect(gunzipIfNeeded(packed, 'a.gz', 1 << 20)).rejects.toThrow('a.gz unpacks to more than 1 MiB');
});

test('damaged files are read or refused by name', () =>
  fuzz(Buffer.concat([gzipSync('one one one'), gzipSync('two')]), 300, (bytes) => gunzipIfNeeded(bytes, 'sample')));
