import { resolve } from 'node:path';
import type { DeviceFlags } from '../flags.js';
import { namesFile } from '../load-module.js';
import { YOGA_LOADED } from './replaced-files.js';

/** The program that starts a built app. Its flags override what was named when it was built. */
export function mainSource(
  app: string,
  { module, set, rotate, heal }: DeviceFlags,
  wiringFile: string | undefined,
): string {
  const text = (value: unknown): string => JSON.stringify(value) ?? 'undefined';
  const plugin = module !== undefined && namesFile(module);
  return `
    import { delimiter } from 'node:path';
    import { fileURLToPath } from 'node:url';
    import { parseArgs } from 'node:util';
    import { render } from 'nematic';
    import { createElement } from 'react';
    ${plugin ? `import builtFor from ${text(resolve(module))};` : `const builtFor = ${text(module)};`}

    const beside = (name) => name && fileURLToPath(new URL(name, import.meta.url));
    function onError(error) {
      console.error(error);
      process.exitCode = 1;
    }
    try {
      const { values } = parseArgs({ options: { module: { type: 'string' }, wiring: { type: 'string' } } });
      const module = values.module ?? builtFor;
      const wiring = values.wiring ?? beside(${text(wiringFile)});
      if (!module) throw new Error('No module was named. Add --module NAME.');
      process.env.NEMATIC_ASSETS ??= ASSET_FOLDERS.map(beside).join(delimiter);
      await ${YOGA_LOADED};
      const { default: exported } = await import(${text(resolve(app))});
      const App = exported.default ?? exported;
      const settings = builtFor && module !== builtFor ? undefined : ${text(set)};
      const heal = ${heal} && wiring !== undefined;
      const running = render(createElement(App), { module, wiring, settings, heal, onError, rotate: ${text(rotate)} });
      await running.ready;
      if (!wiring && !(process.stdin.isTTY && process.stdout.isTTY)) {
        await running.settled();
        console.log(running.text());
        await running.unmount();
        process.stdout.write('', () => process.exit());
      }
    } catch (error) {
      console.error('nematic: ' + error.message);
      process.exit(1);
    }
  `;
}
