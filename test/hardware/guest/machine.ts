import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

const TRACING = '/sys/kernel/tracing';
const gpioState = (): string => readFileSync('/sys/kernel/debug/gpio', 'utf8');

/** Pulls a line of the header, as a contact would. */
export function pull(line: number, level: number): void {
  writeFileSync(`/sys/bus/gpio/devices/gpiochip1/sim_gpio${line}/pull`, level ? 'pull-up' : 'pull-down');
}

/** How many lines the kernel says that Nematic holds. */
export const heldLines = (): number => gpioState().split('|nematic').length - 1;

/** Waits for a real kernel, which has no clock to step. */
export async function until(what: string, isDone: () => unknown): Promise<void> {
  for (const deadline = Date.now() + 180_000; !isDone(); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting for ${what}.`);
  }
}

export function startTrace({ smbus = false } = {}): void {
  writeFileSync(`${TRACING}/events/smbus/smbus_write/enable`, smbus ? '1' : '0');
  writeFileSync(`${TRACING}/trace`, '');
  writeFileSync(`${TRACING}/tracing_on`, '1');
}

/** The kernel's trace since `startTrace`, and the number that it gives to line 0 of the header. */
export function stopTrace(): { text: string; base: number } {
  writeFileSync(`${TRACING}/tracing_on`, '0');
  const base = Number(/gpiochip1: GPIOs (\d+)/.exec(gpioState())?.[1]);
  return { text: readFileSync(`${TRACING}/trace`, 'latin1'), base };
}

export function saveResults(results: unknown): void {
  writeFileSync('/results.json', JSON.stringify(results));
}
