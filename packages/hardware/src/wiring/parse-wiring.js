import { NematicError } from '@nematic/display';
import { getNodeValue, parseTree, printParseErrorCode, visit } from 'jsonc-parser';
import { checkWiring } from './check-wiring.js';
import { quote, WiringError } from './wiring-error.js';
export const MAX_WIRING_LENGTH = 256 * 1024;
const MAX_DEPTH = 16;
const OPTIONS = { allowTrailingComma: true };
/** Reads a wiring file's text: JSON with comments and trailing commas. Errors start with `name`, line and column. */
export function parseWiring(text, name) {
  if (text.length > MAX_WIRING_LENGTH) throw tooLong(name);
  // Text that was pasted from a web page has other kinds of space.
  const source = text.replace(/^\uFEFF/, '').replace(/[\u00A0\u2000-\u200B\u202F\u3000\uFEFF]/g, ' ');
  const fail = (offset, message) => {
    const lines = source.slice(0, offset).split(/\r\n?|\n/);
    throw new NematicError(`${name}:${lines.length}:${lines[lines.length - 1].length + 1}: ${message}`);
  };
  checkSyntax(source, fail);
  const tree = parseTree(source, [], OPTIONS);
  if (!tree) return fail(0, 'The file is empty. Start from { "version": 1, "preset": "ywrobot" }.');
  try {
    return checkWiring(getNodeValue(tree));
  } catch (error) {
    if (error instanceof WiringError) fail(offsetOf(tree, error.path), error.message);
    throw error;
  }
}
export function tooLong(name) {
  return new NematicError(`${name} is over ${MAX_WIRING_LENGTH / 1024} KiB, which no wiring is. Check the file name.`);
}
function checkSyntax(source, fail) {
  const open = [];
  const begin = (offset) => {
    if (open.push(new Set()) > MAX_DEPTH) fail(offset, `Brackets nest over ${MAX_DEPTH} deep. Check the file name.`);
  };
  const end = () => void open.pop();
  const onObjectProperty = (key, offset) => {
    if (open.at(-1)?.has(key)) fail(offset, `${quote(key)} is given twice. Remove one.`);
    open.at(-1)?.add(key);
  };
  const onError = (code, offset) =>
    fail(offset, syntaxRemedy(printParseErrorCode(code), source.slice(Math.max(0, offset - 1), offset + 40), offset));
  const visitor = { onObjectBegin: begin, onArrayBegin: begin, onObjectEnd: end, onArrayEnd: end };
  visit(source, { ...visitor, onObjectProperty, onError }, { ...OPTIONS, allowEmptyContent: true });
}
/** `near` starts one character before the fault. */
function syntaxRemedy(code, near, offset) {
  const address = /^0x[\da-f]+/i.exec(near)?.[0];
  if (address) return `JSON has no hex numbers. Put it in quotes: "${address}".`;
  const rest = offset > 0 ? near.slice(1) : near;
  if (/^['‘’“”„]/.test(rest)) return 'JSON takes only straight double quotes. Use ".';
  if (rest.startsWith('#')) return 'Comments start with //, not #.';
  if (code === 'InvalidSymbol') {
    return `${quote(/^[^\s:,\]}]*/.exec(rest)?.[0])} is not JSON. Put names and text in double quotes.`;
  }
  const words = code.replace(/(?<=.)[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return `${words}. Check the commas, quotes and brackets here.`;
}
/** Where the path leads, or as near as the file goes. */
function offsetOf(tree, path) {
  let [node, offset] = [tree, tree.offset];
  for (const step of path) {
    const child =
      typeof step === 'number'
        ? node.children?.[step]
        : node.children?.find(({ children }) => String(children?.[0]?.value).toLowerCase() === step.toLowerCase());
    if (!child) break;
    offset = child.offset;
    node = child.type === 'property' ? (child.children?.[1] ?? child) : child;
  }
  return offset;
}
