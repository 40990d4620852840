import { Bitmap } from '../bitmap.js';
import { NematicError } from '../error.js';
import { checkImageSize } from './grey-image.js';
import { quote } from './quote.js';

/** Reads an X bitmap: C source with a width, a height and an array in which bit 0 is leftmost. */
export function decodeXbm(source: string, name: string): Bitmap {
  // Comments keep their line ends, so that errors can give a line number.
  const text = source.replace(/\/\*[\s\S]*?(?:\*\/|$)|\/\/.*/g, (comment) => comment.replace(/.+/g, ' '));
  const [width, height] = ['width', 'height'].map((side) => {
    const value = new RegExp(`#[ \\t]*define[ \\t]+\\w*${side}[ \\t]+(\\w+)`, 'i').exec(text)?.[1];
    if (value === undefined)
      throw new NematicError(`${name} has no ${side}. Add a line like "#define icon_${side} 16".`);
    return Number(value);
  });
  checkImageSize(width, height, name);
  const open = text.indexOf('{');
  const close = text.indexOf('}', open);
  if (open < 0 || close < 0)
    throw new NematicError(`${name} has no whole { } list of bytes. Check that it was copied whole.`);

  // The older X10 form has 16 dots to a value.
  const bits = /\bshort\b/i.test(text.slice(0, open)) ? 16 : 8;
  const perRow = Math.ceil(width / bits);
  const bitmap = new Bitmap(width, height);
  let count = 0;
  for (const { 0: word, index } of text.slice(open + 1, close).matchAll(/[^\s,]+/g)) {
    const value = Number(word);
    if (!(Number.isInteger(value) && value >= 0 && value < 2 ** bits)) {
      const line = text.slice(0, open + 1 + index).split('\n').length;
      const shown = quote(word);
      throw new NematicError(`${name}, line ${line}: ${shown} is not a value of ${bits} bits. Write values like 0x3c.`);
    }
    const [left, y] = [(count % perRow) * bits, Math.floor(count / perRow)];
    for (let bit = 0; bit < bits; bit++) bitmap.set(left + bit, y, ((value >> bit) & 1) === 1);
    count++;
  }
  if (count < perRow * height) {
    throw new NematicError(
      `${name} has ${count} values, but ${width}x${height} dots need ${perRow * height}. Check its width and height.`,
    );
  }
  return bitmap;
}
