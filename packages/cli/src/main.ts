import { CommanderError } from 'commander';
import { errorLine } from './error-line.js';
import { createProgram } from './program.js';
import { usageError } from './usage-error.js';

/** Runs a command line. Resolves with the exit code, or undefined if the command goes on running. */
export async function main(words: readonly string[]): Promise<number | undefined> {
  let lasting = false;
  const program = createProgram(() => {
    lasting = true;
  });
  // As with `nematic modules | head`: a reader that has had enough is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
  try {
    await program.parseAsync(words, { from: 'user' });
    return lasting ? undefined : 0;
  } catch (error) {
    const isUsage = error instanceof CommanderError;
    // The help or the version has been printed, and there is nothing to add.
    if (isUsage && (error.exitCode === 0 || error.code === 'commander.help')) return error.exitCode;
    process.stderr.write(await errorLine(isUsage ? usageError(error, program) : error));
    return 1;
  }
}
