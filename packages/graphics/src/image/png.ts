import { decode } from 'fast-png';
import { zlibSync } from 'fflate';
import { checkImageSize, createGreyImage, type GreyImage, luma } from './grey-image.js';
import { inflateExactly } from './inflate-exactly.js';
import { joinBytes } from './join-bytes.js';
import { viewOf } from './view-of.js';

const SIGNATURE_BYTES = 8;
/** A chunk's length, type and checksum. */
const CHUNK_OVERHEAD = 12;
const INDEXED_COLOUR = 3;
const CHANNELS_BY_COLOUR_TYPE: Readonly<Record<number, number>> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** The first column and row of each pass, and its steps. */
const ADAM7 = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

type Chunks = ReadonlyMap<string, readonly Uint8Array[]>;

/**
 * Reads a PNG. fast-png unpacks without a limit and misreads interlaced images of under 8 bits,
 * so the data is unpacked here and each pass is handed to it as a plain image.
 */
export function decodePng(file: Uint8Array, name: string): GreyImage {
  const chunks = readChunks(file);
  const [header] = chunks.get('IHDR') ?? [];
  const [width, height] = [viewOf(header).getUint32(0), viewOf(header).getUint32(4)];
  const [depth, colourType, , , interlaced] = header.subarray(8);
  checkImageSize(width, height, name);
  const channels = CHANNELS_BY_COLOUR_TYPE[colourType];
  if (!channels || ![1, 2, 4, 8, 16].includes(depth)) throw new Error('its colour type or depth does not exist');

  const passes = (interlaced ? ADAM7 : [[0, 0, 1, 1]]).flatMap(([left, top, stepX, stepY]) => {
    const [columns, rows] = [Math.ceil((width - left) / stepX), Math.ceil((height - top) / stepY)];
    const stride = Math.ceil((columns * channels * depth) / 8);
    return columns > 0 && rows > 0
      ? [{ left, top, stepX, stepY, columns, rows, stride, length: rows * (stride + 1) }]
      : [];
  });
  const total = passes.reduce((sum, { length }) => sum + length, 0);
  const filtered = inflateExactly(joinBytes(chunks.get('IDAT') ?? []), total);

  const image = createGreyImage(width, height);
  const paint = painter(image, chunks, colourType, depth);
  const samples = Array<number>(channels);
  let start = 0;
  for (const { left, top, stepX, stepY, columns, rows, stride, length } of passes) {
    const { data } = decode(plainPng(file, header, columns, rows, filtered.subarray(start, start + length)));
    start += length;
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++) {
        if (depth < 8) {
          const bit = column * depth;
          samples[0] = (data[row * stride + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
        } else for (let at = 0; at < channels; at++) samples[at] = data[(row * columns + column) * channels + at];
        paint((top + row * stepY) * width + left + column * stepX, samples);
      }
    }
  }
  return image;
}

function readChunks(file: Uint8Array): Chunks {
  const chunks = new Map<string, Uint8Array[]>(['IHDR', 'PLTE', 'tRNS', 'IDAT'].map((type) => [type, []]));
  const view = viewOf(file);
  for (let at = SIGNATURE_BYTES; at + CHUNK_OVERHEAD <= file.length; at += CHUNK_OVERHEAD + view.getUint32(at)) {
    const type = String.fromCharCode(...file.subarray(at + 4, at + 8));
    if (type === 'IEND') return chunks;
    chunks.get(type)?.push(file.subarray(at + 8, at + 8 + view.getUint32(at)));
  }
  throw new Error('it is cut short');
}

/** Makes the function that stores one pixel's samples as grey and alpha. */
function painter(
  { grey, alpha }: GreyImage,
  chunks: Chunks,
  colourType: number,
  depth: number,
): (at: number, samples: readonly number[]) => void {
  const [palette] = chunks.get('PLTE') ?? [];
  const [transparency] = chunks.get('tRNS') ?? [];
  if (colourType === INDEXED_COLOUR) {
    if (!palette) throw new Error('it has no palette');
    return (at, [index]) => {
      grey[at] = luma(palette[3 * index], palette[3 * index + 1], palette[3 * index + 2]);
      alpha[at] = transparency?.[index] ?? 255;
    };
  }
  const toByte = 255 / (2 ** depth - 1);
  const clear = transparency && viewOf(transparency);
  return (at, samples) => {
    grey[at] = Math.round((samples.length < 3 ? samples[0] : luma(samples[0], samples[1], samples[2])) * toByte);
    if (samples.length % 2 === 0) alpha[at] = Math.round(samples[samples.length - 1] * toByte);
    else if (clear && samples.every((sample, channel) => sample === clear.getUint16(2 * channel))) alpha[at] = 0;
  };
}

/** One pass as a file of its own. Checksums are left at 0, as fast-png does not look at them. */
function plainPng(
  file: Uint8Array,
  header: Uint8Array,
  width: number,
  height: number,
  filtered: Uint8Array,
): Uint8Array {
  const word = (value: number): Uint8Array => Uint8Array.of(value >> 24, value >> 16, value >> 8, value);
  const chunk = (type: string, data: Uint8Array): Uint8Array[] => [
    word(data.length),
    new TextEncoder().encode(type),
    data,
    word(0),
  ];
  return joinBytes([
    file.subarray(0, SIGNATURE_BYTES),
    ...chunk('IHDR', joinBytes([word(width), word(height), header.subarray(8, 12), Uint8Array.of(0)])),
    ...chunk('IDAT', zlibSync(filtered, { level: 0 })),
    ...chunk('IEND', new Uint8Array()),
  ]);
}
