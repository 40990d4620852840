/** An error as one line for stderr, with its place in the user's source where it has one. */
export async function errorLine(error: unknown): Promise<string> {
  const { describeAppError } = await import('@nematic/studio');
  const stack = process.env.NEMATIC_DEBUG && error instanceof Error ? `${error.stack}\n` : '';
  return `nematic: ${describeAppError(error).replace(/\p{Cc}/gu, '\ufffd')}\n${stack}`;
}
