import { findModule } from '@nematic/display';
import type { KeyStep } from 'nematic/testing';
import { renderTest } from 'nematic/testing';
import { type ComponentType, createElement } from 'react';
import Logger from '../../examples/logger/app.js';
import Oven from '../../examples/oven.js';
import Printer from '../../examples/printer/app.js';
import Thermostat from '../../examples/thermostat/app.js';
import { fullRefresh } from '../scenes/full-refresh.js';
import { plainDelta } from '../scenes/plain-delta.js';

const times = (count: number, ...keys: KeyStep[]): KeyStep[] => Array.from({ length: count }, () => keys).flat();
const downAndUp = (rows: number): KeyStep[] => [...times(rows, 'down'), ...times(rows, 'up')];

/** For each example, the keys that reach a menu, and then a tour of it that is counted. */
const TOURS: Record<string, { app: ComponentType; reach: KeyStep[]; tour: KeyStep[] }> = {
  oven: {
    app: Oven,
    reach: [],
    tour: times(3, 'select', 'up', 'select', 'down', 'down', 'select', 'down', 'back', 'up', 'up'),
  },
  thermostat: { app: Thermostat, reach: ['select'], tour: times(3, ...downAndUp(5)) },
  printer: {
    app: Printer,
    reach: ['select', 'down', 'select', 'down', 'select', 'select', 'select'],
    tour: downAndUp(17),
  },
  logger: { app: Logger, reach: ['right', 'right', 'down'], tour: downAndUp(30) },
};

export interface ExampleWrites {
  readonly example: string;
  readonly module: string;
  readonly keys: number;
  readonly writes: number;
  readonly plainDelta: number;
  readonly fullRefresh: number;
}

/** The writes that our own menus cost, beside what the same pictures would cost with no tricks. */
export async function measureExamples(): Promise<ExampleWrites[]> {
  const rows: ExampleWrites[] = [];
  for (const [example, { app, reach, tour }] of Object.entries(TOURS)) {
    for (const name of ['pc4004', 'pg12864wrm', 'pg320240']) {
      const module = findModule(name);
      const screen = await renderTest(createElement(app), { module });
      await screen.press(...reach);
      const pictures = [screen.picture()];
      let writes = 0;
      for (const key of tour) {
        writes += await screen.press(key);
        pictures.push(screen.picture());
      }
      await screen.unmount();
      const plain = plainDelta(module, pictures)
        .slice(1)
        .reduce((sum, each) => sum + each, 0);
      rows.push({
        example,
        module: name,
        keys: tour.length,
        writes,
        plainDelta: plain,
        fullRefresh: tour.length * fullRefresh(module).writes,
      });
    }
  }
  return rows;
}
