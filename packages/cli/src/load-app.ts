import { dirname, resolve } from 'node:path';
import { appComponent, importSource } from '@nematic/studio';
import { createElement, type ReactElement } from 'react';

/** Lets an app name a font or an image by its path from the app's own folder. */
export function lookForAssetsBeside(file: string): void {
  process.env.NEMATIC_ASSETS ??= dirname(resolve(file));
}

export async function loadApp(file: string): Promise<ReactElement> {
  lookForAssetsBeside(file);
  return createElement(appComponent(await importSource(file), file));
}
