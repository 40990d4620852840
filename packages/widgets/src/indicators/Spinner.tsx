import { Bitmap, type Font } from '@nematic/graphics';
import { type LayoutProps, Picture, useDisplay } from '@nematic/renderer';
import { type ReactNode, useEffect, useState } from 'react';
import { paint } from './paint.js';

export interface SpinnerProps extends LayoutProps {
  /** While `false` it is blank, keeps its room and runs no timer. Default `true`. */
  active?: boolean;
}

const PHASES = 4;
/** Liquid crystal takes about this long to change, so a faster spinner is only a blur. */
const PHASE_MS = 200;
const STAND_INS = '|/-\\';
const LARGE_FROM = 12;

/** A turning mark that says "busy", as high as a line of text. */
export function Spinner({ active = true, ...layout }: SpinnerProps): ReactNode {
  const { font, charWidth, lineHeight } = useDisplay();
  const [phase, setPhase] = useState(0);
  useEffect(() => {
    if (!active) return;
    const timer = setInterval(() => setPhase((now) => (now + 1) % PHASES), PHASE_MS);
    return () => clearInterval(timer);
  }, [active]);
  const large = lineHeight >= LARGE_FROM;
  const size = { width: large ? lineHeight : Math.max(5, charWidth), height: large ? lineHeight : 8 };
  const blank = new Bitmap(size.width, size.height);
  const bitmap = !active ? blank : large ? ring(phase, lineHeight, font) : stroke(phase, blank);
  return <Picture {...layout} bitmap={bitmap} alt={active ? STAND_INS[phase] : ' '} />;
}

function ring(phase: number, side: number, font: Font): Bitmap {
  const radius = (side >> 1) - 2;
  const start = (phase * 360) / PHASES;
  return paint({ width: side, height: side }, font, (painter) =>
    painter.arc(radius + 1, radius + 1, radius, start, start + 270, { thickness: 2 }),
  );
}

/** A line of five dots through the middle of a cell. */
function stroke(phase: number, bitmap: Bitmap): Bitmap {
  const [dx, dy] = [phase === 0 ? 0 : 1, phase === 2 ? 0 : phase === 1 ? -1 : 1];
  for (let step = -2; step <= 2; step++) bitmap.set(2 + step * dx, 3 + step * dy);
  return bitmap;
}
