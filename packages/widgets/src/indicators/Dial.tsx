import { builtInFont, type Painter, type Point } from '@nematic/graphics';
import { Picture, Text, useDisplay } from '@nematic/renderer';
import type { ReactNode } from 'react';
import type { Size } from './Measured.js';
import { paint } from './paint.js';

/** The scale runs this many degrees to each side of 12 o'clock. */
const REACH = 120;
/** A dial's height in radii: its ends are half a radius below the centre. */
const HEIGHT_IN_RADII = 1.5;
const TICKS = 10;
const TICKS_FROM_RADIUS = 32;
/** The fonts of the number, largest first. */
const FONTS = ['digits', 'large', 'small', 'tiny'] as const;

interface DialProps {
  size: Size;
  share: number;
  /** The set point's share. */
  mark: number | undefined;
  label: string;
  number: string;
  unit: string;
  /** The characters that the longest number takes. */
  digits: number;
}

interface Geometry {
  readonly x: number;
  readonly y: number;
  /** The outside of the ticks, and the two edges of the band. */
  readonly radius: number;
  readonly outer: number;
  readonly inner: number;
  readonly bottom: number;
}

function measure({ width, height }: Size, labelHeight: number): Geometry {
  const radius = Math.floor(Math.min((width - 1) / 2, (height - labelHeight - 2) / HEIGHT_IN_RADII));
  const tall = Math.ceil(radius * HEIGHT_IN_RADII) + 2;
  const top = (height - labelHeight - tall) >> 1;
  const outer = radius - (radius >= TICKS_FROM_RADIUS ? 5 : 2);
  const inner = outer - Math.max(3, Math.round(radius / 6));
  return { x: (width - 1) >> 1, y: top + radius, radius, outer, inner, bottom: top + tall };
}

/** The largest font in which the number fits inside the band. */
function fontFor({ inner }: Geometry, digits: number): (typeof FONTS)[number] | undefined {
  return FONTS.find((name) => {
    const { charWidth, lineHeight } = builtInFont(name);
    return Math.hypot((digits * charWidth) / 2, lineHeight * 0.7) < inner;
  });
}

export function dialFits(size: Size, labelHeight: number, digits: number): boolean {
  const geometry = measure(size, labelHeight);
  return geometry.radius >= 15 && fontFor(geometry, digits) !== undefined;
}

/** A band that fills clockwise round a number. */
export function Dial({ size, share, mark, label, number, unit, digits }: DialProps): ReactNode {
  const { font, lineHeight } = useDisplay();
  const geometry = measure(size, label === '' ? 0 : lineHeight);
  const face = fontFor(geometry, digits) ?? 'tiny';
  const { x, y, inner, bottom } = geometry;
  const { lineHeight: high } = builtInFont(face);
  const top = y - Math.round(high * (unit === '' ? 0.5 : 0.7));
  const unitFace = FONTS.slice(1).find((name) => top + high + builtInFont(name).lineHeight <= bottom);
  const line = { position: 'absolute', align: 'center', wrap: 'clip' } as const;
  const inside = { ...line, left: x + 1 - inner, width: 2 * inner };
  return (
    <>
      <Picture bitmap={paint(size, font, (painter) => drawDial(painter, geometry, share, mark))} />
      <Text {...inside} top={top} font={face}>
        {number}
      </Text>
      {unit !== '' && (
        <Text {...inside} top={top + high} font={face === 'tiny' ? face : (unitFace ?? 'tiny')}>
          {unit}
        </Text>
      )}
      {label !== '' && (
        <Text {...line} wrap="truncate" left={0} width={size.width} top={bottom}>
          {label}
        </Text>
      )}
    </>
  );
}

function drawDial(painter: Painter, { x, y, radius, outer, inner }: Geometry, share: number, mark?: number): void {
  const angleOf = (part: number): number => REACH * (2 * part - 1);
  const at = (part: number, distance: number): Point => {
    const angle = (angleOf(part) * Math.PI) / 180;
    return [x + distance * Math.sin(angle), y - distance * Math.cos(angle)];
  };
  painter.arc(x, y, outer, -REACH, REACH);
  painter.arc(x, y, inner, -REACH, REACH);
  painter.arc(x, y, outer, -REACH, angleOf(share), { thickness: outer - inner + 1 });
  for (const end of [0, 1]) painter.polyline([at(end, inner), at(end, outer)]);
  for (let tick = 0; radius >= TICKS_FROM_RADIUS && tick <= TICKS; tick++) {
    painter.polyline([at(tick / TICKS, outer + 3), at(tick / TICKS, radius)]);
  }
  if (mark === undefined) return;
  // A gap on each side keeps the mark visible on the filled part of the band.
  painter.polyline([at(mark, inner), at(mark, outer)], { thickness: 4, ink: 'off' });
  painter.polyline([at(mark, inner - 1), at(mark, radius - 1)], { thickness: 2 });
}
