/** A fault in what the user supplied. Its message is one line that names the cause and the remedy. */
export class NematicError extends Error {
  override readonly name = 'NematicError';
}
