import type { Vector } from '../outline/outline.js';
import { distanceAlong, type InstructionSet, type Machine, type Point, scaled } from './machine.js';
import { roundHalfAway } from './rounding.js';

// The flags of MDRP and MIRP.
const ROUND = 0x04;
const KEEP_MINIMUM = 0x08;
const SET_RP0 = 0x10;
/** Lines that meet at less than about three degrees count as parallel. */
const MIN_TANGENT = 1 / 19;

/** The instructions that measure points and put them at a distance. */
export function moveInstructions(): InstructionSet {
  return {
    GC: [
      0x46,
      (m, original) => m.push(original ? m.projectOriginal(m.popPoint(2).original) : m.project(m.popPoint(2))),
      2,
    ],
    MD: [0x49, measureDistance, 2],
    SCFS: [0x48, setCoordinate],
    MDAP: [0x2e, moveDirectAbsolute, 2],
    MIAP: [0x3e, moveIndirectAbsolute, 2],
    MDRP: [0xc0, moveDirectRelative, 32],
    MIRP: [0xe0, moveIndirectRelative, 32],
    MSIRP: [0x3a, moveStackRelative, 2],
    ALIGNRP: [0x3c, alignToReference],
    ALIGNPTS: [0x27, alignPoints],
    IP: [0x39, interpolatePoints],
    ISECT: [0x0f, moveToIntersection],
  };
}

/** A twilight point has no design: the instruction that first places it gives it one. */
function create(point: Point, from: Vector, step: Vector = { x: 0, y: 0 }): void {
  point.x = from.x + step.x;
  point.y = from.y + step.y;
  point.original = { x: point.x, y: point.y };
  point.exact = point.original;
}

/** The design's distance between points of zones 0 and 1. */
function designDistance(m: Machine, a: Point, b: Point): number {
  const twilight = m.inTwilight(0) || m.inTwilight(1);
  return twilight ? m.projectOriginal(a.original, b.original) : m.projectOriginal(a.exact, b.exact);
}

function measureDistance(m: Machine, original: number): void {
  const [b, a] = [m.popPoint(1), m.popPoint(0)];
  m.push(original ? designDistance(m, a, b) : m.project(a, b));
}

function setCoordinate(m: Machine): void {
  const [coordinate, point] = [m.pop(), m.popPoint(2)];
  m.move(point, coordinate - m.project(point));
  if (m.inTwilight(2)) create(point, point);
}

function moveDirectAbsolute(m: Machine, round: number): void {
  const index = m.pop();
  const point = m.point(0, index);
  m.move(point, round ? m.round(m.project(point)) - m.project(point) : 0);
  m.references.fill(index, 0, 2);
}

function moveIndirectAbsolute(m: Machine, round: number): void {
  const [wanted, index] = [m.memory.controlValues[m.pop()] ?? 0, m.pop()];
  const point = m.point(0, index);
  if (m.inTwilight(0)) create(point, scaled(m.freedom, wanted));
  const current = m.project(point);
  const tooFar = Math.abs(wanted - current) > m.settings.controlValueCutIn;
  m.move(point, (round ? m.round(tooFar ? current : wanted) : wanted) - current);
  m.references.fill(index, 0, 2);
}

function moveDirectRelative(m: Machine, flags: number): void {
  const index = m.pop();
  const design = orSingleWidth(m, designDistance(m, m.point(1, index), m.point(0, m.references[0])));
  placeRelative(m, index, constrain(m, design, design, flags), flags & SET_RP0);
}

function moveIndirectRelative(m: Machine, flags: number): void {
  let wanted = orSingleWidth(m, m.memory.controlValues[m.pop()] ?? 0);
  const index = m.pop();
  const [point, reference] = [m.point(1, index), m.point(0, m.references[0])];
  if (m.inTwilight(1)) create(point, reference.original, scaled(m.freedom, wanted));
  const design = m.projectOriginal(point.original, reference.original);
  if (m.settings.autoFlip && design < 0 !== wanted < 0) wanted = -wanted;
  const tooFar = m.zones[0] === m.zones[1] && Math.abs(wanted - design) > m.settings.controlValueCutIn;
  placeRelative(m, index, constrain(m, flags & ROUND && tooFar ? design : wanted, design, flags), flags & SET_RP0);
}

function moveStackRelative(m: Machine, setRp0: number): void {
  const [distance, index] = [m.pop(), m.pop()];
  if (m.inTwilight(1)) create(m.point(1, index), m.point(0, m.references[0]).original, m.stepFor(distance));
  placeRelative(m, index, distance, setRp0);
}

function orSingleWidth({ settings: { singleWidth, singleWidthCutIn } }: Machine, distance: number): number {
  if (Math.abs(distance - singleWidth) >= singleWidthCutIn) return distance;
  return distance < 0 ? -singleWidth : singleWidth;
}

function constrain(m: Machine, distance: number, design: number, flags: number): number {
  const rounded = flags & ROUND ? m.round(distance) : distance;
  if (!(flags & KEEP_MINIMUM)) return rounded;
  return design < 0 ? Math.min(rounded, -m.settings.minimumDistance) : Math.max(rounded, m.settings.minimumDistance);
}

function placeRelative(m: Machine, index: number, distance: number, setRp0: number): void {
  const [rp0] = m.references;
  const point = m.point(1, index);
  m.move(point, distance - m.project(point, m.point(0, rp0)));
  m.references.splice(0, 3, setRp0 ? index : rp0, rp0, index);
}

function alignToReference(m: Machine): void {
  for (const point of m.popLoopPoints(1)) m.move(point, -m.project(point, m.point(0, m.references[0])));
}

function alignPoints(m: Machine): void {
  const [a, b] = [m.popPoint(0), m.popPoint(1)];
  const half = Math.trunc(m.project(a, b) / 2);
  m.move(b, half);
  m.move(a, -half);
}

function interpolatePoints(m: Machine): void {
  const design = m.zones.includes(m.memory.twilight) ? 'original' : 'exact';
  const [first, second] = [m.point(0, m.references[1]), m.point(1, m.references[2])];
  const range = distanceAlong(m.dualProjection, second[design], first[design]);
  const stretch = Math.abs(range) < 1e-6 ? 1 : m.project(second, first) / range;
  for (const point of m.popLoopPoints(2)) {
    const distance = roundHalfAway(distanceAlong(m.dualProjection, point[design], first[design]) * stretch);
    m.move(point, distance - m.project(point, first));
  }
}

function moveToIntersection(m: Machine): void {
  const [b1, b0, a1, a0, point] = [0, 0, 1, 1, 2].map((zone) => m.popPoint(zone));
  const along = { x: a1.x - a0.x, y: a1.y - a0.y };
  const normal = { x: b1.y - b0.y, y: b0.x - b1.x };
  const cross = distanceAlong(normal, along);
  if (Math.abs(cross) > MIN_TANGENT * Math.abs(distanceAlong(along, b1, b0))) {
    const step = scaled(along, distanceAlong(normal, b0, a0) / cross);
    [point.x, point.y] = [a0.x + step.x, a0.y + step.y];
  } else {
    [point.x, point.y] = [(a0.x + a1.x + b0.x + b1.x) >> 2, (a0.y + a1.y + b0.y + b1.y) >> 2];
  }
  point.touched.x = true;
  point.touched.y = true;
}
