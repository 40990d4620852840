import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { decodeText, NematicError } from '@nematic/display';
import { MAX_WIRING_LENGTH, parseWiring, tooLong } from './parse-wiring.js';

const CAUSES = {
  ENOENT: 'there is no such file. Check the path',
  EISDIR: 'it is a folder. Name the file in it',
  EACCES: 'you have no permission. Check its owner and mode',
};
/** Reads and checks a wiring file. */
export async function readWiring(path) {
  // A stream that stops one byte past the limit, as the path may be a pipe or a device without an end.
  const bytes = await buffer(createReadStream(path, { end: MAX_WIRING_LENGTH })).catch(({ code = '', message }) => {
    throw new NematicError(`Cannot read the wiring ${path}: ${CAUSES[code] ?? message}.`);
  });
  if (bytes.length > MAX_WIRING_LENGTH) throw tooLong(String(path));
  return parseWiring(decodeText(bytes), String(path));
}
