import type { Module } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import { glassGeometry } from './geometry.js';

export type Rgb = [number, number, number];

/** The places in a palette. A dot's edge is its last row and column of pixels, which take in the gap. */
const OFF = 1;
const OFF_EDGE = 2;
const ON = 3;
const ON_EDGE = 4;

function pixelsPerDot({ width, cells }: Module): number {
  return width > 192 && !cells ? 3 : cells && width <= 100 ? 6 : 4;
}

/** The glass as palette indices, row by row. */
export function glassPixels(module: Module, picture: Bitmap): { width: number; height: number; data: Uint8Array } {
  const scale = pixelsPerDot(module);
  const geometry = glassGeometry(module);
  const width = geometry.width * scale;
  const data = new Uint8Array(width * geometry.height * scale);
  for (let y = 0; y < module.height; y++) {
    for (let x = 0; x < module.width; x++) {
      const [face, edge] = picture.get(x, y) ? [ON, ON_EDGE] : [OFF, OFF_EDGE];
      let at = (geometry.top(y) * width + geometry.left(x)) * scale;
      for (let row = 1; row <= scale; row++, at += width) {
        for (let column = 1; column <= scale; column++)
          data[at + column - 1] = row === scale || column === scale ? edge : face;
      }
    }
  }
  return { width, height: geometry.height * scale, data };
}

export function glassPalette(module: Module, lit: boolean): Rgb[] {
  const { glass } = module;
  const light = lit ? 1 : { reflective: 0.62, transmissive: 0.18, none: 1 }[glass.backlight];
  const rgb = (hex: string): Rgb => [1, 3, 5].map((at) => Number.parseInt(hex.slice(at, at + 2), 16) * light) as Rgb;
  const [background, off, on] = [glass.background, glass.off, glass.on].map(rgb);
  // The eye sees gaps about twice as wide as they are.
  const gap = Math.min(1, 2 * (1 - glass.dotFill) * pixelsPerDot(module)) * 0.7;
  const edge = (face: Rgb): Rgb => face.map((level, at) => level + (background[at] - level) * gap) as Rgb;
  return [background, off, edge(off), on, edge(on)].map((colour) => colour.map(Math.round) as Rgb);
}
