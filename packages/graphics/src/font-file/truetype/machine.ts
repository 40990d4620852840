import type { Vector } from '../outline/outline.js';
import { DOT, type RoundState, roundDistance, roundHalfAway, TO_GRID } from './rounding.js';

/** A point being hinted, in 64ths of a dot. */
export interface Point {
  x: number;
  y: number;
  /** Where it was before hinting. */
  original: Vector;
  /** The same, not rounded to 64ths, for measuring the design. */
  exact: Vector;
  onCurve: boolean;
  readonly touched: { x: boolean; y: boolean };
}

/** The part of the graphics state that the `prep` program sets for all glyphs. */
export interface Settings {
  autoFlip: boolean;
  controlValueCutIn: number;
  deltaBase: number;
  deltaShift: number;
  instructControl: number;
  minimumDistance: number;
  scanType: number;
  singleWidthCutIn: number;
  singleWidth: number;
}

/** What a program leaves behind for later ones. */
export interface Memory {
  readonly size: number;
  /** 64ths of a dot in a font unit. */
  readonly scale: number;
  readonly functions: Map<number, Uint8Array>;
  readonly controlValues: Int32Array;
  readonly storage: Int32Array;
  readonly twilight: readonly Point[];
  readonly settings: Settings;
}

/** Carries out one opcode. `flags` is its offset from the first opcode of its instruction. */
export type Instruction = (machine: Machine, flags: number) => void;
/** Instructions by their name in the TrueType manual, each with its first opcode and how many opcodes it has. */
export type InstructionSet = Readonly<Record<string, readonly [opcode: number, run: Instruction, opcodes?: number]>>;

export const X_AXIS: Vector = { x: 1, y: 0 };
export const Y_AXIS: Vector = { x: 0, y: 1 };
export const DEFAULT_SETTINGS: Readonly<Settings> = {
  autoFlip: true,
  controlValueCutIn: (17 / 16) * DOT,
  deltaBase: 9,
  deltaShift: 3,
  instructControl: 0,
  minimumDistance: DOT,
  scanType: -1,
  singleWidthCutIn: 0,
  singleWidth: 0,
};

/** Real programs take some thousands of steps. One that takes this many is looping. */
const MAX_STEPS = 1_000_000;
/** Below this cosine the freedom vector is too nearly square to the projection vector to divide by. */
const MIN_COSINE = 1 / 16;

export function createPoint(x: number, y: number, onCurve = true): Point {
  const original = { x: roundHalfAway(x), y: roundHalfAway(y) };
  return { x: original.x, y: original.y, original, exact: { x, y }, onCurve, touched: { x: false, y: false } };
}

/** The stack and graphics state of one run of a TrueType program. Anything out of range throws. */
export class Machine {
  readonly memory: Memory;
  readonly settings: Settings;
  /** The glyph's points and its four phantom points. */
  readonly glyph: readonly Point[];
  readonly contourEnds: readonly number[];
  readonly stack: number[] = [];
  /** The zone pointers zp0 to zp2. */
  readonly zones: (readonly Point[])[];
  /** The reference points rp0 to rp2. */
  readonly references = [0, 0, 0];
  projection = X_AXIS;
  dualProjection = X_AXIS;
  freedom = X_AXIS;
  roundState: RoundState = TO_GRID;
  loop = 1;
  #steps = 0;

  constructor(memory: Memory, glyph: readonly Point[] = [], contourEnds: readonly number[] = []) {
    this.memory = memory;
    this.settings = memory.settings;
    this.glyph = glyph;
    this.contourEnds = contourEnds;
    this.zones = [glyph, glyph, glyph];
  }

  spend(steps: number): void {
    this.#steps += steps;
    if (this.#steps > MAX_STEPS) throw new Error('The hints do not end.');
  }

  push(value: number | boolean): void {
    this.stack.push(Number(value) | 0);
  }

  pop(): number {
    const value = this.stack.pop();
    if (value === undefined) throw new Error('The stack is empty.');
    return value;
  }

  point(zone: number, index: number): Point {
    const point = this.zones[zone][index];
    if (!point) throw new Error(`There is no point ${index}.`);
    return point;
  }

  popPoint(zone: number): Point {
    return this.point(zone, this.pop());
  }

  /** Pops as many points as SLOOP asked for. */
  popLoopPoints(zone: number): Point[] {
    const points: Point[] = [];
    while (points.length < this.loop) points.push(this.popPoint(zone));
    this.loop = 1;
    return points;
  }

  inTwilight(zone: number): boolean {
    return this.zones[zone] === this.memory.twilight;
  }

  round(distance: number): number {
    return roundDistance(distance, this.roundState);
  }

  /** How far `a` lies past `b`, or past the origin, along the projection vector. */
  project(a: Vector, b?: Vector): number {
    return roundHalfAway(distanceAlong(this.projection, a, b));
  }

  /** The same along the dual projection vector, which is for original positions. */
  projectOriginal(a: Vector, b?: Vector): number {
    return roundHalfAway(distanceAlong(this.dualProjection, a, b));
  }

  /** The step along the freedom vector that changes a point's projection by `distance`. */
  stepFor(distance: number): Vector {
    const cosine = distanceAlong(this.projection, this.freedom);
    return scaled(this.freedom, Math.abs(cosine) < MIN_COSINE ? distance : distance / cosine);
  }

  shift(point: Point, step: Vector, touch = true): void {
    point.x += step.x;
    point.y += step.y;
    point.touched.x ||= touch && this.freedom.x !== 0;
    point.touched.y ||= touch && this.freedom.y !== 0;
  }

  move(point: Point, distance: number): void {
    this.shift(point, this.stepFor(distance));
  }
}

export function distanceAlong(direction: Vector, a: Vector, b?: Vector): number {
  return (a.x - (b?.x ?? 0)) * direction.x + (a.y - (b?.y ?? 0)) * direction.y;
}

export function scaled(direction: Vector, length: number): Vector {
  return { x: roundHalfAway(direction.x * length), y: roundHalfAway(direction.y * length) };
}
