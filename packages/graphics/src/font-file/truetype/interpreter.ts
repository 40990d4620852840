import { viewOf } from '../../image/view-of.js';
import type { SfntTables } from '../outline/sfnt-tables.js';
import { createPoint, DEFAULT_SETTINGS, Machine, type Memory, type Point } from './machine.js';
import { DOT, roundHalfAway } from './rounding.js';
import { runProgram } from './run-program.js';

/** Runs a glyph's instructions, which move its points, and gives the scan type that they leave. */
export type Interpreter = (
  points: readonly Point[],
  contourEnds: readonly number[],
  instructions: Uint8Array,
) => number;

// Offsets in the `maxp` table.
const MAX_TWILIGHT_POINTS = 16;
const MAX_STORAGE = 18;
/** Fonts often declare a few twilight points fewer than they use. */
const SPARE_POINTS = 4;
const TWILIGHT_LIMIT = 4096;

// The flags of INSTCTRL.
const INHIBIT_GRID_FITTING = 1;
const IGNORE_PREP_SETTINGS = 2;

/**
 * Runs a font's `fpgm` and `prep` programs for one size. Undefined if the font turns its hints off at that size.
 * opentype.js has an interpreter too, but it lacks instructions, prints its errors and can loop for ever.
 */
export function createInterpreter(tables: SfntTables, unitsPerEm: number, size: number): Interpreter | undefined {
  const [maxp, cvt, fpgm, prep] = ['maxp', 'cvt ', 'fpgm', 'prep'].map((tag) => tables.get(tag) ?? new Uint8Array());
  const scale = (size * DOT) / unitsPerEm;
  const twilightPoints = Math.min(TWILIGHT_LIMIT, viewOf(maxp).getUint16(MAX_TWILIGHT_POINTS) + SPARE_POINTS);
  const values = viewOf(cvt);
  const memory: Memory = {
    size,
    scale,
    functions: new Map(),
    controlValues: Int32Array.from({ length: cvt.length >> 1 }, (_, at) =>
      roundHalfAway(values.getInt16(2 * at) * scale),
    ),
    storage: new Int32Array(viewOf(maxp).getUint16(MAX_STORAGE)),
    twilight: Array.from({ length: twilightPoints }, () => createPoint(0, 0)),
    settings: { ...DEFAULT_SETTINGS },
  };
  runProgram(new Machine(memory), fpgm);
  runProgram(new Machine(memory), prep);
  if (memory.settings.instructControl & INHIBIT_GRID_FITTING) return undefined;
  const settings = memory.settings.instructControl & IGNORE_PREP_SETTINGS ? DEFAULT_SETTINGS : memory.settings;

  return (points, contourEnds, instructions) => {
    // Each glyph works on a copy, so that its dots never depend on which glyphs were drawn before it.
    const copy: Memory = {
      ...memory,
      functions: new Map(memory.functions),
      controlValues: memory.controlValues.slice(),
      storage: memory.storage.slice(),
      twilight: memory.twilight.map((point) => ({ ...point, touched: { ...point.touched } })),
      settings: { ...settings },
    };
    runProgram(new Machine(copy, points, contourEnds), instructions);
    return copy.settings.scanType;
  };
}
