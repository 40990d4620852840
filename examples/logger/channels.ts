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

const SPAN_MINUTES = 240;

/** A simulated sensor: a slow swell, a quicker ripple and a little noise. */
function sensor(seed: number, middle: number, swing: number): Channel['read'] {
  return (second) =>
    middle +
    swing * (Math.sin(second / 2800 + seed) + 0.3 * Math.sin(second / 660 + 2 * seed) + 0.04 * noise(seed, second));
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

/** A reading for each minute of the last four hours, oldest first. */
export function recent({ read }: Channel, second: number): number[] {
  const minute = Math.floor(second / 60);
  return Array.from({ length: SPAN_MINUTES + 1 }, (_, at) => read(60 * (minute - SPAN_MINUTES + at)));
}
