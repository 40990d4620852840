/** Puts a line around rows that are `width` characters wide. */
export function framed(rows: readonly string[], width: number): string[] {
  return [`┌${'─'.repeat(width)}┐`, ...rows.map((row) => `│${row}│`), `└${'─'.repeat(width)}┘`];
}
