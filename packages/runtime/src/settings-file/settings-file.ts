import fs from 'node:fs';
import { decodeText } from '@nematic/graphics';
import { followLinks } from './follow-links.js';
import { Replacement } from './replacement.js';
import { DamagedError, EMPTY_DOCUMENT, editDocument, readDocument } from './settings-document.js';

const MAX_FILE_MB = 4;
const MAX_FILE_BYTES = MAX_FILE_MB * 2 ** 20;

/** One settings file on the disk. It never replaces what it could not read. */
export class SettingsFile {
  readonly path: string;
  readonly #report: (message: string) => void;
  /** The last sound content, and the last mode and owner. They carry over if the file is lost. */
  #text = EMPTY_DOCUMENT;
  #stats: fs.Stats | undefined;

  constructor(path: string, report: (message: string) => void) {
    this.path = path;
    this.#report = report;
  }

  /** Each setting's JSON. Throws if the file is there and must be left alone. */
  read(): Map<string, string> {
    this.#text = EMPTY_DOCUMENT;
    return this.#load(followLinks(this.path)) ?? new Map();
  }

  /**
   * Writes the changes beside the file, or gives nothing if it holds them already. The file is read again first, so
   * what others have put there stays.
   */
  prepare(changes: ReadonlyMap<string, string>, keep: ReadonlySet<string>): Replacement | undefined {
    const target = followLinks(this.path);
    const exists = this.#load(target) !== undefined;
    const text = editDocument(this.#text, changes, keep);
    if (exists && text === this.#text) return undefined;
    if (Buffer.byteLength(text) > MAX_FILE_BYTES) throw new Error(`it would grow beyond ${MAX_FILE_MB} MB`);
    // A rename would replace even a file that its owner has made read-only.
    if (exists) fs.accessSync(target, fs.constants.W_OK);
    return new Replacement(target, text, this.#stats);
  }

  #load(target: string): Map<string, string> | undefined {
    const stats = fs.statSync(target, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!stats.isFile()) throw new Error('it is not a regular file; name another');
    if (stats.size > MAX_FILE_BYTES) throw new Error(`it is larger than ${MAX_FILE_MB} MB; name another file`);
    this.#stats = stats;
    const text = decodeText(fs.readFileSync(target));
    try {
      const values = readDocument(text);
      this.#text = text;
      return values;
    } catch (error) {
      if (!(error instanceof DamagedError)) throw error;
      this.#setAside(target, error.message);
      return undefined;
    }
  }

  #setAside(target: string, why: string): void {
    let count = 1;
    while (fs.lstatSync(`${target}.damaged-${count}`, { throwIfNoEntry: false })) count++;
    const aside = `${target}.damaged-${count}`;
    try {
      fs.renameSync(target, aside);
    } catch (error) {
      throw new Error(`it is damaged (${why}) and cannot be moved aside: ${(error as Error).message}`);
    }
    this.#report(`${this.path} is damaged (${why}). It is kept as ${aside}: mend it and rename it back to use it.`);
  }
}
