import { NematicError } from '@nematic/graphics';
import type { SessionOptions } from './session/session.js';

/** Keeps users' text from acting on a terminal. Line ends stay. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}

export function reportError(error: unknown): void {
  const text =
    error instanceof NematicError
      ? error.message
      : error instanceof Error
        ? (error.stack ?? error.message)
        : String(error);
  console.error(printable(`nematic: ${text}`));
}

/** Warnings are for the developer, so a device in production keeps them to itself. */
export const reportMessage: SessionOptions['onMessage'] = (message, kind) => {
  if (kind === 'link' || process.env.NODE_ENV !== 'production') console.error(printable(`nematic: ${message}`));
};
