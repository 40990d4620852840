import { suggest } from '@nematic/display';
import { NematicError } from '@nematic/graphics';
import {
  Align,
  BoxSizing,
  Direction,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  type Node,
  Overflow,
  PositionType,
  Wrap,
} from 'yoga-layout';
import type { DisplayInfo } from '../display-info.js';
import { toDots } from './length.js';

/** One prop's way into Yoga. `parse` may throw and touches nothing, so it can run while React renders. */
export interface StyleRule<Value = unknown> {
  parse(value: unknown, name: string, display: DisplayInfo): Value;
  apply(node: Node, value: Value): void;
}

type Size = number | `${number}%` | undefined;

function size(apply: (node: Node, value: Size) => void, allowsAuto = false): StyleRule<Size> {
  return {
    apply,
    parse(value, name, display) {
      if (value === undefined || value === null) return undefined;
      const passes =
        typeof value === 'string' && (/^-?\d*\.?\d+(e[-+]?\d+)?%$/.test(value) || (allowsAuto && value === 'auto'));
      return passes ? (value as Size) : toDots(value, display, `"${name}"`);
    },
  };
}

function ratio(apply: (node: Node, value: number | undefined) => void): StyleRule<number | undefined> {
  return {
    apply,
    parse(value, name) {
      if (value === undefined || value === null) return undefined;
      if (Number.isFinite(value)) return value as number;
      throw new NematicError(`"${name}" cannot be ${typeof value === 'string' ? `"${value}"` : value}. Use a number.`);
    },
  };
}

/** The first of `words` is the default. */
export function keyword<Value>(words: Record<string, Value>, apply: StyleRule<Value>['apply']): StyleRule<Value> {
  const known = Object.keys(words);
  return {
    apply,
    parse(value, name) {
      const word = String(value ?? known[0]);
      if (Object.hasOwn(words, word)) return words[word];
      throw new NematicError(`"${name}" cannot be ${JSON.stringify(word)}. ${suggest(word, known)}`);
    },
  };
}

const ALIGN = { 'flex-start': Align.FlexStart, center: Align.Center, 'flex-end': Align.FlexEnd };
const SIDES = { Left: Edge.Left, Top: Edge.Top, Right: Edge.Right, Bottom: Edge.Bottom };
const EDGES = Object.entries({ '': Edge.All, X: Edge.Horizontal, Y: Edge.Vertical, ...SIDES });

/** The props that map straight to a Yoga property. Borders, `display` and a text's shrinking depend on more. */
export const STYLE_RULES: ReadonlyMap<string, StyleRule> = new Map<string, StyleRule>([
  ...Object.entries({
    width: size((node, value) => node.setWidth(value ?? 'auto'), true),
    height: size((node, value) => node.setHeight(value ?? 'auto'), true),
    minWidth: size((node, value) => node.setMinWidth(value)),
    minHeight: size((node, value) => node.setMinHeight(value)),
    maxWidth: size((node, value) => node.setMaxWidth(value)),
    maxHeight: size((node, value) => node.setMaxHeight(value)),
    flexBasis: size((node, value) => node.setFlexBasis(value ?? 'auto'), true),
    gap: size((node, value) => node.setGap(Gutter.All, value)),
    rowGap: size((node, value) => node.setGap(Gutter.Row, value)),
    columnGap: size((node, value) => node.setGap(Gutter.Column, value)),
    inset: size((node, value) => node.setPosition(Edge.All, value)),
    aspectRatio: ratio((node, value) => node.setAspectRatio(value)),
    flex: ratio((node, value) => node.setFlex(value)),
    flexGrow: ratio((node, value) => node.setFlexGrow(value)),
    flexShrink: ratio((node, value) => node.setFlexShrink(value)),
    boxSizing: keyword({ 'border-box': BoxSizing.BorderBox, 'content-box': BoxSizing.ContentBox }, (node, value) =>
      node.setBoxSizing(value),
    ),
    position: keyword(
      { relative: PositionType.Relative, absolute: PositionType.Absolute, static: PositionType.Static },
      (node, value) => node.setPositionType(value),
    ),
    flexDirection: keyword(
      {
        column: FlexDirection.Column,
        row: FlexDirection.Row,
        'column-reverse': FlexDirection.ColumnReverse,
        'row-reverse': FlexDirection.RowReverse,
      },
      (node, value) => node.setFlexDirection(value),
    ),
    flexWrap: keyword({ nowrap: Wrap.NoWrap, wrap: Wrap.Wrap, 'wrap-reverse': Wrap.WrapReverse }, (node, value) =>
      node.setFlexWrap(value),
    ),
    justifyContent: keyword(
      {
        'flex-start': Justify.FlexStart,
        center: Justify.Center,
        'flex-end': Justify.FlexEnd,
        'space-between': Justify.SpaceBetween,
        'space-around': Justify.SpaceAround,
        'space-evenly': Justify.SpaceEvenly,
      },
      (node, value) => node.setJustifyContent(value),
    ),
    alignItems: keyword({ stretch: Align.Stretch, ...ALIGN, baseline: Align.Baseline }, (node, value) =>
      node.setAlignItems(value),
    ),
    alignSelf: keyword(
      { auto: Align.Auto, stretch: Align.Stretch, ...ALIGN, baseline: Align.Baseline },
      (node, value) => node.setAlignSelf(value),
    ),
    alignContent: keyword(
      {
        ...ALIGN,
        stretch: Align.Stretch,
        'space-between': Align.SpaceBetween,
        'space-around': Align.SpaceAround,
        'space-evenly': Align.SpaceEvenly,
      },
      (node, value) => node.setAlignContent(value),
    ),
    direction: keyword({ inherit: Direction.Inherit, ltr: Direction.LTR, rtl: Direction.RTL }, (node, value) =>
      node.setDirection(value),
    ),
    overflow: keyword({ visible: Overflow.Visible, hidden: Overflow.Hidden, scroll: Overflow.Scroll }, (node, value) =>
      node.setOverflow(value),
    ),
  }),
  ...Object.entries(SIDES).map(
    ([side, edge]) => [side.toLowerCase(), size((node, value) => node.setPosition(edge, value))] as const,
  ),
  ...EDGES.map(([side, edge]) => [`margin${side}`, size((node, value) => node.setMargin(edge, value), true)] as const),
  ...EDGES.map(([side, edge]) => [`padding${side}`, size((node, value) => node.setPadding(edge, value))] as const),
]);
