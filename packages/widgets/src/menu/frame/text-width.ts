import { type Font, layoutText } from '@nematic/graphics';

/** The dots that one line of text takes across. */
export function textWidth(text: string, font: Font): number {
  return text === '' ? 0 : layoutText([{ text, font }], { width: Infinity, wrap: 'clip' }).width;
}
