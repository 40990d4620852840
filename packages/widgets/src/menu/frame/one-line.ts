/** A line break in a label would spill into the next row. */
export function oneLine(text: string | number | undefined): string {
  return String(text ?? '').replace(/[\n-\r\x85\u2028\u2029]+/g, ' ');
}
