import type { Module, Writes } from '@nematic/display';
import type { Kernel } from '../linux/kernel.js';
import type { PortMap } from './port-map.js';

/** An open way to a panel. Its calls block, so it lives in a worker. */
export interface Link {
  send(writes: Writes): void;
  setBacklight(on: boolean): void;
  /** Tidies up before the descriptors are closed. */
  leave?(): void;
}

/** Pulses reset where it is wired, and waits until the controller takes writes. */
export function wakePanel(kernel: Kernel, module: Module, map: PortMap, set: (levels: number) => void): void {
  const reset = map.mask('reset');
  if (reset !== 0) {
    set(map.rest & ~reset);
    kernel.waitUntil(kernel.nowNs() + (module.bus.resetUs ?? 0) * 1000);
    set(map.rest);
  }
  kernel.waitUntil(kernel.nowNs() + module.bus.powerUpUs * 1000);
}
