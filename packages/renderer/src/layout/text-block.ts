import { type Font, layoutText, type TextLayout, type TextRun } from '@nematic/graphics';
import type { TextProps } from '../props.js';
import type { HostNode } from '../tree/host-node.js';
import { resolveFont } from './resolve-font.js';

export interface StyledRun extends TextRun {
  readonly inverse: boolean;
  readonly blink: boolean;
  readonly cursor: TextProps['cursor'];
}

/** Yoga works in 32-bit floats, so a width that should be whole may come back a hair short. */
const HAIR = 1e-3;

/** The content of a `Text`: its runs, and their layout at the widths that were asked for. */
export class TextBlock {
  runs: StyledRun[] = [];
  /** How far a marquee has slid, in steps. */
  slide = 0;
  readonly #node: HostNode;
  #natural: TextLayout;
  #fitted: { readonly room: number; readonly layout: TextLayout } | undefined;
  /** Yoga has been given a size that depends on where the words break. */
  #broken = false;

  constructor(node: HostNode) {
    this.#node = node;
    this.#natural = this.#read();
  }

  /** Reads the content again. Returns true if Yoga must measure it again. */
  refresh(): boolean {
    const before = this.#natural;
    this.#natural = this.#read();
    this.#fitted = undefined;
    if (before.width !== this.#natural.width) this.slide = 0;
    const resized = this.#broken || before.width !== this.#natural.width || before.height !== this.#natural.height;
    this.#broken = false;
    return resized;
  }

  /** The dots of `width` that text can use: on a character module, whole cells. */
  room(width: number): number {
    const { cells, charWidth } = this.#node.stage.display;
    const unit = cells ? charWidth : 1;
    return Number.isNaN(width) ? Infinity : Math.max(0, Math.floor((width + HAIR) / unit) * unit);
  }

  layout(room: number): TextLayout {
    const { wrap = 'word' } = this.#node.props;
    if (room >= this.#natural.width || wrap === 'clip' || wrap === 'marquee') return this.#natural;
    if (this.#fitted?.room !== room) this.#fitted = { room, layout: layoutText(this.runs, { width: room, wrap }) };
    return this.#fitted.layout;
  }

  measure(width: number): { width: number; height: number } {
    const room = this.room(width);
    const natural = this.#natural;
    if (room >= natural.width || (this.#node.props.wrap ?? 'word') !== 'word') {
      return { width: Math.min(room, natural.width), height: natural.height };
    }
    this.#broken = true;
    const layout = this.layout(room);
    return { width: Math.min(room, layout.width), height: layout.height };
  }

  #read(): TextLayout {
    this.runs = [];
    this.#collect(this.#node, this.#node.stage.display.font, false, false, false);
    return layoutText(this.runs, { width: Infinity, wrap: 'clip' });
  }

  #collect(
    node: HostNode,
    outerFont: Font,
    outerInverse: boolean,
    outerBlink: boolean,
    outerCursor: TextProps['cursor'],
  ): void {
    const { props } = node;
    const font = props.font ? resolveFont(props.font, node.stage.display.cells) : outerFont;
    const inverse = props.inverse ? !outerInverse : outerInverse;
    const blink = outerBlink || Boolean(props.blink);
    const cursor = props.cursor || outerCursor;
    if (isPlainText(props.children)) this.runs.push({ text: String(props.children), font, inverse, blink, cursor });
    const first = this.runs.length;
    for (const child of node.children) {
      if (child.shown) this.#collect(child, font, inverse, blink, this.runs.length === first && cursor);
    }
  }
}

/** Such children stay in the props, which spares a node. */
export function isPlainText(children: unknown): children is string | number | bigint {
  return typeof children === 'string' || typeof children === 'number' || typeof children === 'bigint';
}
