import type { Axis, Vector } from '../outline/outline.js';
import { type InstructionSet, type Machine, type Point, scaled } from './machine.js';
import { DOT, roundHalfAway } from './rounding.js';

/** Each DELTA instruction serves this many sizes. */
const DELTA_SIZES = 16;

/** The instructions that make points follow others, and the exceptions for single sizes. */
export function shiftInstructions(): InstructionSet {
  return {
    SHP: [0x32, shiftPoints, 2],
    SHC: [0x34, (m, flags) => shiftAll(m, flags, contourOf(m, m.pop()), true), 2],
    SHZ: [0x36, shiftZone, 2],
    SHPIX: [0x38, shiftByAmount],
    IUP: [0x30, (m, flags) => interpolateUntouched(m, flags ? 'x' : 'y'), 2],
    UTP: [0x29, untouch],
    DELTAP1: [0x5d, (m) => deltaPoints(m, 0)],
    DELTAP2_3: [0x71, (m, flags) => deltaPoints(m, flags + 1), 2],
    DELTAC: [0x73, deltaControlValues, 3],
    FLIPPT: [0x80, flipPoints],
    FLIPRGON: [0x81, (m) => flipRange(m, true)],
    FLIPRGOFF: [0x82, (m) => flipRange(m, false)],
  };
}

function contourOf(m: Machine, contour: number): Point[] {
  return m.zones[2].slice((m.contourEnds[contour - 1] ?? -1) + 1, m.contourEnds[contour] + 1);
}

/** The reference point that the flag picks, and how far hinting has moved it. */
function leader(m: Machine, useRp1: number): [Point, Vector] {
  const point = useRp1 ? m.point(0, m.references[1]) : m.point(1, m.references[2]);
  return [point, m.stepFor(m.project(point, point.original))];
}

function shiftPoints(m: Machine, useRp1: number): void {
  const [, step] = leader(m, useRp1);
  for (const point of m.popLoopPoints(2)) m.shift(point, step);
}

function shiftAll(m: Machine, useRp1: number, points: readonly Point[], touch: boolean): void {
  const [reference, step] = leader(m, useRp1);
  m.spend(points.length);
  for (const point of points) if (point !== reference) m.shift(point, step, touch);
}

function shiftZone(m: Machine, useRp1: number): void {
  m.pop();
  const withoutPhantoms = m.glyph.slice(0, (m.contourEnds.at(-1) ?? -1) + 1);
  shiftAll(m, useRp1, m.inTwilight(2) ? m.memory.twilight : withoutPhantoms, false);
}

function shiftByAmount(m: Machine): void {
  const step = scaled(m.freedom, m.pop());
  for (const point of m.popLoopPoints(2)) m.shift(point, step);
}

function untouch(m: Machine): void {
  const { touched } = m.popPoint(0);
  touched.x &&= m.freedom.x === 0;
  touched.y &&= m.freedom.y === 0;
}

function interpolateUntouched(m: Machine, axis: Axis): void {
  m.spend(m.glyph.length);
  for (const [contour, end] of m.contourEnds.entries()) {
    const points = m.glyph.slice((m.contourEnds[contour - 1] ?? -1) + 1, end + 1);
    const touched = [...points.keys()].filter((at) => points[at].touched[axis]);
    for (const [nth, from] of touched.entries()) {
      const to = touched[(nth + 1) % touched.length];
      const [low, high] = [points[from], points[to]].sort((a, b) => a.exact[axis] - b.exact[axis]);
      for (let at = (from + 1) % points.length; at !== to; at = (at + 1) % points.length) {
        points[at][axis] = follow(points[at], low, high, axis);
      }
    }
  }
}

/** A point between two touched ones keeps its share of the way; one beyond them moves with the nearer. */
function follow(point: Point, low: Point, high: Point, axis: Axis): number {
  const original = point.original[axis];
  if (original <= low.original[axis]) return original + low[axis] - low.original[axis];
  if (original >= high.original[axis]) return original + high[axis] - high.original[axis];
  const share = (point.exact[axis] - low.exact[axis]) / (high.exact[axis] - low.exact[axis]);
  return low[axis] + roundHalfAway(share * (high[axis] - low[axis]));
}

/** Pops a list of exceptions and gives those for this size. */
function popDeltas(m: Machine, range: number): { target: number; amount: number }[] {
  const deltas = [];
  for (let count = m.pop(); count > 0; count--) {
    const [target, exception] = [m.pop(), m.pop()];
    if (m.settings.deltaBase + range * DELTA_SIZES + ((exception >> 4) & 15) !== m.memory.size) continue;
    // The low four bits stand for -8 to 8 steps, with no 0.
    const steps = (exception & 15) - (exception & 8 ? 7 : 8);
    deltas.push({ target, amount: steps * (DOT >> m.settings.deltaShift) });
  }
  return deltas;
}

function deltaPoints(m: Machine, range: number): void {
  for (const { target, amount } of popDeltas(m, range)) {
    // Fonts in wide use have exceptions for points that do not exist.
    if (m.zones[0][target]) m.move(m.zones[0][target], amount);
  }
}

function deltaControlValues(m: Machine, range: number): void {
  for (const { target, amount } of popDeltas(m, range)) m.memory.controlValues[target] += amount;
}

function flipPoints(m: Machine): void {
  for (const point of m.popLoopPoints(0)) point.onCurve = !point.onCurve;
}

function flipRange(m: Machine, onCurve: boolean): void {
  const [last, first] = [m.pop(), m.pop()];
  m.spend(m.glyph.length);
  for (const point of m.glyph.slice(first, last + 1)) point.onCurve = onCurve;
}
