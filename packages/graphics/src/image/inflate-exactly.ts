import { Unzlib } from 'fflate';

/** Deflate grows about a thousandfold at most, so a stream that is too long is found within 8 MiB. */
const STEP = 8192;

/** Unpacks a zlib stream that must hold `length` bytes, and throws as soon as it proves to hold more or fewer. */
export function inflateExactly(packed: Uint8Array, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  let filled = 0;
  const stream = new Unzlib((chunk) => {
    if (filled + chunk.length > length) throw new Error('it unpacks to more than its declared size');
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += STEP)
    stream.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
  if (filled < length) throw new Error('it unpacks to less than its declared size');
  return bytes;
}
