import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { transformSync } from 'oxc-transform';
import { selfNames } from '../app/read-app-source.js';

/** The transform prints each top-level statement from the first column, so these need no parser. */
const TOP_LEVEL_CONTEXT = /^((?:export )?const ([\w$]+) = )((?:[\w$]+\.)?createContext)\(/gm;
const IMPORT_OR_EXPORT = /^(import|export)\s/m;

/**
 * An ES module as plain JavaScript that registers its components, hook signatures, contexts and exports with the
 * `FileHooks` that the expression `hooks` gives. Undefined for CommonJS, and for a syntax error.
 */
export function addRefresh(path: string, source: string, hooks: string): string | undefined {
  const { code, map, errors } = transformSync(path, source, {
    lang: /\.tsx$/i.test(path) ? 'tsx' : /\.[cm]?ts$/i.test(path) ? 'ts' : 'jsx',
    sourceType: 'module',
    jsx: { runtime: 'automatic', refresh: true },
    define: selfNames(path),
    sourcemap: true,
  });
  if (errors.some(({ severity }) => String(severity) === 'Error') || !IMPORT_OR_EXPORT.test(code)) return undefined;
  const sourceMap = JSON.stringify({ ...map, sources: [pathToFileURL(path).href] });
  // All that is added comes last, so that the source map stays true. Functions and imports are hoisted.
  return [
    code.replace(TOP_LEVEL_CONTEXT, '$1$$RefreshContext$$("$2", $3)('),
    `import * as $RefreshExports$ from ${JSON.stringify(`./${basename(path)}`)};`,
    `function $RefreshReg$(type, name) { ${hooks}.register(type, name); }`,
    `function $RefreshSig$() { return ${hooks}.signature(); }`,
    `function $RefreshContext$(name, create) { return (value) => ${hooks}.context(name, create(value)); }`,
    `${hooks}.evaluated($RefreshExports$);`,
    `//# sourceMappingURL=data:application/json;base64,${Buffer.from(sourceMap).toString('base64')}`,
  ].join('\n');
}
