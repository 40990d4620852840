import { dirname, resolve } from 'node:path';
import { NematicError } from '@nematic/graphics';
import { appComponent, importSource } from '@nematic/studio';
import { createElement, type ReactElement } from 'react';
import { errorLine } from './error-line.js';

/** An interval would else keep an app that can never load going for good. */
const MAX_TIMERS = 10_000;

/** Lets an app name a font or an image by its path from the app's own folder. */
export function lookForAssetsBeside(file: string): void {
  process.env.NEMATIC_ASSETS ??= dirname(resolve(file));
}

/** `fireTimer` runs the next timer of a stepped clock, if it has one, for a top-level `await` that waits on it. */
export async function loadApp(file: string, fireTimer = (): boolean => false): Promise<ReactElement> {
  lookForAssetsBeside(file);
  process.on('uncaughtException', endInOneLine);
  return createElement(appComponent(await unlessStalled(file, fireTimer), file));
}

/** With nothing left to wait for, Node would end the process without a word. */
function unlessStalled(file: string, fireTimer: () => boolean): ReturnType<typeof importSource> {
  return new Promise((loaded, fail) => {
    let fired = 0;
    const onIdle = (): void => {
      if (fired++ < MAX_TIMERS && fireTimer()) setImmediate(() => {});
      else
        fail(new NematicError(`${file} never finishes loading. Look for a top-level "await" that nothing resolves.`));
    };
    process.on('beforeExit', onIdle);
    importSource(file)
      .then(loaded, fail)
      .finally(() => process.off('beforeExit', onIdle));
  });
}

/** For an error from one of the app's timers or promises, unless the app listens for those itself. */
async function endInOneLine(error: unknown): Promise<void> {
  if (process.listenerCount('uncaughtException') > 1) return;
  process.stderr.write(await errorLine(error), () => process.exit(1));
}
