export type Axis = 'x' | 'y';

/** A position with y upwards from the baseline. */
export interface Vector {
  readonly x: number;
  readonly y: number;
}

/** A point on the curve, or a control point of a quadratic (TrueType) or cubic (CFF) curve. */
export interface OutlinePoint extends Vector {
  readonly kind: 'on' | 'quadratic' | 'cubic';
}

/** Closed contours, filled by the non-zero winding rule. */
export type Outline = readonly (readonly OutlinePoint[])[];

export function across(axis: Axis): Axis {
  return axis === 'x' ? 'y' : 'x';
}

export function scaleOutline(outline: Outline, scale: number): Outline {
  return outline.map((contour) => contour.map(({ x, y, kind }) => ({ x: x * scale, y: y * scale, kind })));
}

/** The least and greatest coordinate of any point. */
export function extent(contours: readonly (readonly Vector[])[], axis: Axis): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  for (const contour of contours) {
    for (const point of contour) {
      least = Math.min(least, point[axis]);
      most = Math.max(most, point[axis]);
    }
  }
  return [least, most];
}
