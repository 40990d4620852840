import type { Command, CommanderError } from 'commander';

/** Commander's complaint about a command line, worded like our other errors and with the way to the usage. */
export function usageError({ message }: CommanderError, program: Command): Error {
  const cause = message.replace(/^error: /, '').replace(/\n\((.*)\)$/, '. $1');
  const sentence = cause[0].toUpperCase() + cause.slice(1) + (/[.?]$/.test(cause) ? '' : '.');
  const command = program.commands.find((each) => each.name() === program.args[0]);
  return new Error(`${sentence} "nematic ${command ? `${command.name()} ` : ''}--help" shows the usage.`);
}
