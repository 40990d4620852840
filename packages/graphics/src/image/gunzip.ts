import { NematicError } from '../error.js';
import { joinBytes } from './join-bytes.js';
import { viewOf } from './view-of.js';

const MEBIBYTE = 1024 * 1024;
const MAX_UNPACKED = 256 * MEBIBYTE;
/** Deflate grows about a thousandfold at most, so feeding it this much at a time overshoots the limit by 8 MiB at most. */
const STEP = 8192;
/** A member ends with the CRC-32 and the length of what it holds. */
const TRAILER = 8;

/** Unpacks gzip data, of one member or several, up to `limit` bytes (default 256 MiB). Other data is returned as it is. */
export async function gunzipIfNeeded(bytes: Uint8Array, name: string, limit = MAX_UNPACKED): Promise<Uint8Array> {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  const { Gunzip } = await import('fflate');
  const chunks: Uint8Array[] = [];
  let length = 0;
  let lastMemberStart = 0;
  const stream = new Gunzip((chunk) => {
    length += chunk.length;
    if (length > limit) {
      throw new NematicError(`${name} unpacks to more than ${limit / MEBIBYTE} MiB. Use a smaller file.`);
    }
    chunks.push(chunk);
  });
  stream.onmember = () => {
    lastMemberStart = length;
  };
  const damaged = new NematicError(`${name} is gzip data that is cut short or damaged. Copy or pack it again.`);
  try {
    for (let at = 0; at < bytes.length; at += STEP)
      stream.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
  } catch (error) {
    throw error instanceof NematicError ? error : damaged;
  }
  const unpacked = joinBytes(chunks);
  // fflate never reads a trailer, so it would pass damaged data and a file cut near its end.
  if (!matchesTrailer(bytes, unpacked.subarray(lastMemberStart))) throw damaged;
  return unpacked;
}

function matchesTrailer(packed: Uint8Array, member: Uint8Array): boolean {
  if (packed.length < 2 * TRAILER) return false;
  const trailer = viewOf(packed.subarray(-TRAILER));
  return trailer.getUint32(4, true) === member.length && trailer.getUint32(0, true) === crc32(member);
}

function crc32(bytes: Uint8Array): number {
  const polynomial = 0xedb88320;
  const table = Int32Array.from({ length: 256 }, (_, byte) => {
    let crc = byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? polynomial : 0);
    return crc;
  });
  let crc = -1;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ table[(crc ^ bytes[at]) & 0xff];
  return ~crc >>> 0;
}
