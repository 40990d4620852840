import { noise } from '../common/noise.js';

export interface Channel {
  readonly name: string;
  readonly unit: string;
  readonly decimals: number;
  readonly min: number;
  readonly max: number;
  /** The reading at so many seconds after power-on, or before it. */
  read(second: number): number;
}

/** A simulated sensor: a slow swell, a quicker ripple and a little noise. */
function sensor(seed: number, middle: number, swing: number): Channel['read'] {
  return (second) =>
    middle +
    swing * (Math.sin(second / 47 + seed) + 0.3 * Math.sin(second / 11 + 2 * seed) + 0.04 * noise(seed, second));
}

/** The air of a greenhouse. */
export const CHANNELS: readonly Channel[] = [
  { name: 'Air', unit: '°C', decimals: 1, min: 0, max: 40, read: sensor(1, 23, 2.5) },
  { name: 'RH', unit: '%', decimals: 0, min: 0, max: 100, read: sensor(4, 64, 9) },
  { name: 'CO2', unit: 'ppm', decimals: 0, min: 400, max: 999, read: sensor(6, 720, 130) },
];

export function show({ read, decimals, unit }: Channel, second: number): string {
  return read(second).toFixed(decimals) + unit;
}

/** The readings of the last so many seconds, oldest first. */
export function recent({ read }: Channel, now: number, seconds: number): number[] {
  return Array.from({ length: seconds + 1 }, (_, at) => read(now - seconds + at));
}
