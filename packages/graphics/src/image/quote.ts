const MAX_LENGTH = 40;

/** Text from a file, made short and harmless for a message. */
export function quote(text: string): string {
  return `"${text.slice(0, MAX_LENGTH).replace(/\p{Cc}/gu, '?')}"`;
}
