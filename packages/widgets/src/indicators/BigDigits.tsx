import { layoutText } from '@nematic/graphics';
import {
  Box,
  type DisplayInfo,
  type LayoutProps,
  type Length,
  Picture,
  Text,
  useDisplay,
  useLength,
} from '@nematic/renderer';
import type { ReactNode } from 'react';
import { CELL_FORMS, CellDigits, cellsAcross } from './digits/CellDigits.js';
import { dotsAcross, drawDigits } from './digits/draw-digits.js';
import { type Run, splitRuns } from './digits/segments.js';
import { NO_READING } from './format-reading.js';
import { Measured, type Size } from './Measured.js';
import { paint } from './paint.js';

export interface BigDigitsProps extends LayoutProps {
  /** Numbers in it are large, and the rest, such as a unit, is ordinary text. NaN shows as `--`. Required. */
  value: string | number;
  /** Default `'left'`. */
  align?: 'left' | 'center' | 'right';
}

/** One size of digits. */
interface Form {
  readonly height: number;
  widthOf(text: string): number;
  show(text: string): ReactNode;
}

const LOWEST_DIGIT = 11;

/** A reading in the largest digits that fit its box, or as ordinary text if none do. */
export function BigDigits({ value, align = 'left', ...layout }: BigDigitsProps): ReactNode {
  const display = useDisplay();
  const toDots = useLength();
  const { cells, font, lineHeight } = display;
  const text = typeof value === 'string' || Number.isFinite(value) ? String(value) : NO_READING;
  const runs = splitRuns(text);
  const plainWidth = (plain: string): number =>
    layoutText([{ text: plain, font }], { width: Infinity, wrap: 'clip' }).width;
  const across = (form: Form): number =>
    runs.reduce((sum, run) => sum + (run.large ? form.widthOf(run.text) : plainWidth(run.text)), 0);
  const fit = (size: Size): Form | undefined =>
    formsOf(display, size.height).find((form) => across(form) <= size.width);

  const { height: asked = 'auto' } = layout;
  const height = isLength(asked) ? toDots(asked) : Math.min(display.height, (cells ? 2 : 3) * lineHeight);
  const natural = fit({ width: display.width, height });
  return (
    <Measured natural={[natural ? across(natural) : plainWidth(text), height]} maxWidth="100%" {...layout}>
      {(size) => {
        const form = fit(size);
        const spare = size.height - (form?.height ?? lineHeight);
        const top = cells ? Math.floor(spare / lineHeight / 2) * lineHeight : Math.max(0, spare >> 1);
        if (form) return <Reading runs={runs} form={form} top={top} indent={indentOf(size.width - across(form))} />;
        return (
          <Text marginTop={top} align={align} wrap="clip">
            {text}
          </Text>
        );
      }}
    </Measured>
  );

  /** In whole cells on a character module, where parts that were rounded one by one could overlap. */
  function indentOf(spare: number): number {
    const unit = cells ? display.charWidth : 1;
    return Math.floor((spare * (align === 'right' ? 1 : align === 'center' ? 0.5 : 0)) / unit) * unit;
  }
}

function Reading({ runs, form, top, indent }: { runs: Run[]; form: Form; top: number; indent: number }): ReactNode {
  const placed = runs.map((run, at) => ({ ...run, at }));
  return (
    <Box flexDirection="row" marginTop={top} marginLeft={indent} alignItems="flex-start">
      {placed.map(({ text, large, at }) => (
        <Box key={at}>{large ? form.show(text) : <Text wrap="clip">{text}</Text>}</Box>
      ))}
    </Box>
  );
}

function isLength(size: NonNullable<LayoutProps['height']>): size is Length {
  return typeof size === 'number' || /[cl]h$/.test(size);
}

/** The sizes that are no higher than `height`, largest first. */
function formsOf({ cells, font, charWidth, lineHeight, height: limit }: DisplayInfo, height: number): Form[] {
  if (cells) {
    return CELL_FORMS.filter(({ rows }) => rows * lineHeight <= height).map((form) => ({
      height: form.rows * lineHeight,
      widthOf: (text) => cellsAcross(text, form) * charWidth,
      show: (text) => <CellDigits text={text} form={form} />,
    }));
  }
  // The last row stays clear, as under text.
  const highest = Math.min(height, limit) - 1;
  return Array.from({ length: highest - Math.max(LOWEST_DIGIT, lineHeight) + 1 }, (_, less) => {
    const high = highest - less;
    const widthOf = (text: string): number => dotsAcross(text, high);
    const show = (text: string): ReactNode => (
      <Picture alt={text} bitmap={paint({ width: widthOf(text), height: high }, font, (on) => drawDigits(on, text))} />
    );
    return { height: high, widthOf, show };
  });
}
