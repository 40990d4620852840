import { useState } from 'react';
import { useInterval } from '../common/use-interval.js';

export interface LoggerState {
  /** When it was switched on, as `Date.now()`, and the seconds since. */
  readonly startMs: number;
  readonly second: number;
  /** The second of each record, newest first. A real logger would keep the readings too. */
  readonly records: readonly number[];
  readonly recording: boolean;
  /** Seconds between records. */
  readonly interval: number;
  /** The air temperature above which it warns. */
  readonly limit: number;
  /** The index of the channel on the chart. */
  readonly channel: number;
  readonly site: string;
  readonly calibrated: string;
}

export interface Logger extends LoggerState {
  change(some: Partial<LoggerState>): void;
}

export const CAPACITY = 50_000;

function firstState(): LoggerState {
  // Two weeks of records, one a minute, are already on the card.
  const records = Array.from({ length: 14 * 24 * 60 }, (_, at) => -60 * at);
  const settings = { interval: 60, limit: 27, channel: 0, site: 'House 2', calibrated: '2024-11-04' };
  return { startMs: Date.now(), second: 0, records, recording: true, ...settings };
}

function nextState(state: LoggerState): LoggerState {
  const second = state.second + 1;
  const due = state.recording && second % state.interval === 0;
  return { ...state, second, records: due ? [second].concat(state.records.slice(0, CAPACITY - 1)) : state.records };
}

export function useLogger(): Logger {
  const [state, setState] = useState(firstState);
  useInterval(1000, () => setState(nextState));
  return { ...state, change: (some) => setState((all) => ({ ...all, ...some })) };
}
