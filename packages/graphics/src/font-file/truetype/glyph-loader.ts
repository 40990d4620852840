import type { Outline, Vector } from '../outline/outline.js';
import type { Typeface } from '../outline/typeface.js';
import { type Component, readGlyphData } from './glyf-table.js';
import type { Interpreter } from './interpreter.js';
import { createPoint, type Point } from './machine.js';
import { DOT, roundHalfAway, toGrid } from './rounding.js';

/** A TrueType glyph at one size, measured in dots. */
export interface LoadedGlyph {
  readonly outline: Outline;
  readonly advance: number;
  /** Whether every part had instructions. */
  readonly fullyHinted: boolean;
  readonly movedAlongX: boolean;
  readonly scanType: number;
}

/** A glyph or component in 64ths of a dot. */
interface Shape {
  points: Point[];
  contourEnds: number[];
  /** The pen's place before and after the glyph. Hints may move both. */
  phantoms: Point[];
}

const MAX_PARTS = 64;
const MAX_POINTS = 16_384;

/** Makes the function that scales a glyph and joins its components, hinting each part if there is an interpreter. */
export function createGlyphLoader(
  face: Typeface,
  size: number,
  interpreter?: Interpreter,
): (index: number) => LoadedGlyph {
  const scale = (size * DOT) / face.unitsPerEm;

  return (glyphIndex) => {
    const result = { fullyHinted: true, movedAlongX: false, scanType: -1 };
    let parts = 0;

    const hint = (shape: Shape, instructions: Uint8Array, run: Interpreter): void => {
      const vertical = [face.ascender, face.descender].map((y) => createPoint(0, y * scale));
      for (const phantom of [...shape.phantoms, ...vertical]) {
        phantom.x = toGrid(phantom.x);
        phantom.y = toGrid(phantom.y);
      }
      if (instructions.length === 0) return;
      result.scanType = run([...shape.points, ...shape.phantoms, ...vertical], shape.contourEnds, instructions);
      result.movedAlongX ||= shape.points.some(({ touched, x, original }) => touched.x && x !== original.x);
    };

    const load = (index: number): Shape => {
      if (++parts > MAX_PARTS) throw new Error('The glyph has too many components, or contains itself.');
      const data = readGlyphData(face.tables, index);
      const { advance, leftBearing } = face.metrics(index);
      const origin = data.xMin - leftBearing;
      const shape: Shape = {
        points: data.points.map(({ x, y, onCurve }) => createPoint(x * scale, y * scale, onCurve)),
        contourEnds: [...data.contourEnds],
        phantoms: [createPoint(origin * scale, 0), createPoint((origin + advance) * scale, 0)],
      };
      for (const component of data.components)
        attach(shape, load(component.index), component, scale, Boolean(interpreter));
      if (shape.points.length > MAX_POINTS) throw new Error('The glyph has too many points.');
      if (data.points.length > 0 && data.instructions.length === 0) result.fullyHinted = false;
      if (interpreter) hint(shape, data.instructions, interpreter);
      return shape;
    };

    const { points, contourEnds, phantoms } = load(glyphIndex);
    const [start, end] = phantoms;
    const outline: Outline = contourEnds.map((last, at) =>
      points
        .slice((contourEnds[at - 1] ?? -1) + 1, last + 1)
        .map(({ x, y, onCurve }) => ({ x: (x - start.x) / DOT, y: y / DOT, kind: onCurve ? 'on' : 'quadratic' })),
    );
    return { ...result, outline, advance: Math.round((end.x - start.x) / DOT) };
  };
}

/** Adds a finished component. To the instructions of the whole, its hinted points are the original ones. */
function attach(whole: Shape, part: Shape, component: Component, scale: number, hinting: boolean): void {
  const [xx, xy, yx, yy] = component.matrix;
  const [first, second] = component.args;
  const turned = part.points.map(({ x, y, onCurve }) => ({ x: x * xx + y * yx, y: x * xy + y * yy, onCurve }));
  const snap = (units: number): number => {
    const distance = roundHalfAway(units * scale);
    return hinting && component.roundToGrid ? toGrid(distance) : distance;
  };
  const offset: Vector = component.argsAreOffset
    ? { x: snap(first), y: snap(second) }
    : { x: whole.points[first].x - turned[second].x, y: whole.points[first].y - turned[second].y };
  whole.contourEnds = whole.contourEnds.concat(part.contourEnds.map((end) => end + whole.points.length));
  whole.points = whole.points.concat(
    turned.map(({ x, y, onCurve }) => createPoint(x + offset.x, y + offset.y, onCurve)),
  );
  if (component.useMyMetrics) whole.phantoms = part.phantoms.map(({ x, y }) => createPoint(x, y));
}
