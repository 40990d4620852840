import {
  applyEdits,
  type Edit,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from 'jsonc-parser';
import { MAX_DEPTH } from './to-json.js';

const VERSION = 1;
export const EMPTY_DOCUMENT: string = `{\n  "version": ${VERSION},\n  "values": {}\n}\n`;

/** The text was a settings file, and is broken. */
export class DamagedError extends Error {}

/** The members of an object. Of two with one name the last counts, as in `JSON.parse`. */
function membersOf(object: Node | undefined): Map<string, Node> {
  return new Map(object?.children?.map(({ children = [] }) => [children[0].value, children[1]]));
}

function nestsDeeperThan(node: Node, limit: number): boolean {
  const left = node.type === 'array' || node.type === 'object' ? limit - 1 : limit;
  return left < 0 || (node.children?.some((child) => nestsDeeperThan(child, left)) ?? false);
}

function parse(text: string): Node {
  const lineAt = (offset: number): number => text.slice(0, offset).split('\n').length;
  // This character is always written as an escape, so here it stands for bytes that could not be decoded.
  const undecoded = text.indexOf('\ufffd');
  if (undecoded >= 0) throw new DamagedError(`line ${lineAt(undecoded)} is not UTF-8`);
  const errors: ParseError[] = [];
  let root: Node | undefined;
  try {
    root = parseTree(text, errors, { allowTrailingComma: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  if (text.trim() === '') throw new DamagedError('it is empty');
  if (errors.length > 0) {
    const what = printParseErrorCode(errors[0].error).replace(/(?<=.)[A-Z]/g, ' $&');
    throw new DamagedError(`line ${lineAt(errors[0].offset)}: ${what.toLowerCase()}`);
  }
  if (!root || nestsDeeperThan(root, MAX_DEPTH + 2)) throw new DamagedError(`it is nested more than ${MAX_DEPTH} deep`);
  if (root.type !== 'object') throw new DamagedError('it is not a JSON object');
  return root;
}

/**
 * Each setting's JSON, by key. Throws a `DamagedError`, or a plain one for a sound file that is not for this version
 * to change.
 */
export function readDocument(text: string): Map<string, string> {
  const top = membersOf(parse(text));
  const version: unknown = top.get('version')?.value;
  const values = top.get('values');
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(`it is of version ${version}, and this Nematic reads version ${VERSION}; upgrade Nematic`);
  }
  if (!values) throw new Error(`it has no "values", so it may be another program's; name another file`);
  if (version !== VERSION) throw new DamagedError(`"version" is not ${VERSION}`);
  if (values.type !== 'object') throw new DamagedError('"values" is not an object');
  return new Map([...membersOf(values)].map(([key, node]) => [key, JSON.stringify(getNodeValue(node))]));
}

/**
 * Puts `changes` into a sound document. All else stays letter for letter: comments, unknown keys, and numbers too
 * long for JavaScript. The present values of the `keep` keys move to "replaced".
 */
export function editDocument(text: string, changes: ReadonlyMap<string, string>, keep: ReadonlySet<string>): string {
  const root = parse(text);
  const top = membersOf(root);
  const values = top.get('values') as Node;
  const stored = membersOf(values);
  const replaced = top.get('replaced')?.type === 'object' ? top.get('replaced') : undefined;
  const taken = new Set(membersOf(replaced).keys());
  const edits: Edit[] = [];
  const added: string[] = [];
  const kept: string[] = [];
  for (const [key, json] of changes) {
    const node = stored.get(key);
    if (node) edits.push({ offset: node.offset, length: node.length, content: json });
    else added.push(`${JSON.stringify(key)}: ${json}`);
    if (!node || !keep.has(key)) continue;
    let name = key;
    for (let count = 2; taken.has(name); count++) name = `${key} (${count})`;
    taken.add(name);
    kept.push(`${JSON.stringify(name)}: ${text.slice(node.offset, node.offset + node.length)}`);
  }
  if (added.length > 0) edits.push(insertion(values, added));
  if (kept.length > 0 && replaced) edits.push(insertion(replaced, kept));
  if (kept.length > 0 && !replaced) {
    const content = `,\n  "replaced": {\n    ${kept.join(',\n    ')}\n  }`;
    edits.push({ offset: values.offset + values.length, length: 0, content });
  }
  return applyEdits(text, edits).replaceAll('\ufffd', '\\ufffd');
}

/** New members go first, where they cannot part a member from the comment that follows it. */
function insertion(object: Node, members: readonly string[]): Edit {
  const content = `\n    ${members.join(',\n    ')}${object.children?.length ? ',' : '\n  '}`;
  return { offset: object.offset + 1, length: 0, content };
}
