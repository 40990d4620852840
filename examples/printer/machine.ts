import { noise } from '../common/noise.js';

export interface Model {
  readonly name: string;
  readonly minutes: number;
  readonly layers: number;
  /** How far its outline swells, from 0 for straight sides. */
  readonly curve?: number;
}

export interface Job extends Model {
  /** From 0 to 1. */
  readonly done: number;
  readonly phase: 'Heating' | 'Printing' | 'Paused' | 'Finished';
}

export interface Machine {
  readonly seconds: number;
  readonly nozzle: number;
  readonly nozzleTarget: number;
  readonly bed: number;
  readonly bedTarget: number;
  /** Both in per cent. */
  readonly fan: number;
  readonly speed: number;
  /** The nozzle's height, in millimetres. */
  readonly z: number;
  readonly job: Job | undefined;
}

export type Command = (change: Partial<Machine>) => void;

export const MATERIALS = {
  PLA: { nozzleTarget: 210, bedTarget: 60 },
  PETG: { nozzleTarget: 240, bedTarget: 80 },
};
export const COOL_DOWN = { nozzleTarget: 0, bedTarget: 0, fan: 0 };

const AMBIENT = 22;
const LAYER_MM = 0.2;
/** A print starts when both heaters are this close to their targets. */
const NEAR = 3;

export const CARD: readonly Model[] = [
  { name: 'vase', minutes: 94, layers: 420, curve: 0.11 },
  { name: 'clip', minutes: 2, layers: 30 },
  { name: 'hinge', minutes: 38, layers: 110 },
  { name: 'gear-24t', minutes: 21, layers: 50 },
  { name: 'enclosure-lid-with-vents', minutes: 187, layers: 75 },
  ...Array.from({ length: 12 }, (_, at) => ({ name: `spacer-${at + 1}mm`, minutes: 3 + at, layers: 5 * (at + 1) })),
];

/** The panel wakes in the middle of a print, so that there is something to see. */
export const FIRST_MACHINE: Machine = {
  seconds: 0,
  nozzle: 210,
  bed: 60,
  ...MATERIALS.PLA,
  fan: 80,
  speed: 100,
  z: 52,
  job: { ...CARD[0], done: 0.62, phase: 'Printing' },
};

/** The simulated printer, one second later. A real panel would ask the printer's controller. */
export function nextMachine(machine: Machine): Machine {
  const seconds = machine.seconds + 1;
  const approach = (now: number, target: number, rate: number, seed: number): number =>
    now + (Math.max(AMBIENT, target) - now) * rate + rate * 2 * noise(seed, seconds);
  const nozzle = approach(machine.nozzle, machine.nozzleTarget, 0.2, 1);
  const next = { ...machine, seconds, nozzle, bed: approach(machine.bed, machine.bedTarget, 0.1, 2) };
  const { job } = machine;
  if (job?.phase === 'Heating' && next.nozzle > next.nozzleTarget - NEAR && next.bed > next.bedTarget - NEAR) {
    return { ...next, fan: 80, job: { ...job, phase: 'Printing' } };
  }
  if (job?.phase !== 'Printing') return next;
  const done = job.done + machine.speed / 100 / (60 * job.minutes);
  if (done >= 1) return { ...next, ...COOL_DOWN, job: { ...job, done: 1, phase: 'Finished' } };
  return { ...next, z: Math.ceil(done * job.layers) * LAYER_MM, job: { ...job, done } };
}

/** Minutes as `1h34` or `21m`. */
export function duration(minutes: number): string {
  const whole = Math.ceil(minutes);
  return whole < 60 ? `${whole}m` : `${Math.floor(whole / 60)}h${String(whole % 60).padStart(2, '0')}`;
}
