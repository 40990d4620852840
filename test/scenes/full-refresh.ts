import type { Module } from '@nematic/display';
import { fullRefresh as costOn } from '../../packages/studio/src/bench/full-refresh.js';

/** One full refresh, as the inspector counts it, at the controller's own best pace. */
export function fullRefresh(module: Module): { writes: number; busNs: number } {
  const { writes, busUs } = costOn(module, 'instant');
  return { writes, busNs: busUs * 1000 };
}
