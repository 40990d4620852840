import { Writable } from 'node:stream';
import * as ink from 'ink';
import { List } from 'nematic';
import { memo } from 'react';
import { drive } from './drive.js';
import { floorMenu } from './floor.js';
import { labelOf, SettingsMenu } from './settings-menu.js';

/** Takes one step: down or up. */
type Contender = (down: boolean) => unknown;

const WARM_UP = 30;
const ROUNDS = 31;

/** Microseconds a key. A round walks `steps` down and up again. Contenders take turns, and the median round counts. */
async function race<Name extends string>(
  contenders: Record<Name, Contender>,
  steps: number,
): Promise<Record<Name, number>> {
  const entries = Object.entries<Contender>(contenders).map(([name, step]) => ({ name, step, times: [] as number[] }));
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    for (const { step, times } of entries) {
      const start = performance.now();
      for (let key = 0; key < 2 * steps; key++) await step(key < steps);
      if (round >= WARM_UP) times.push(((performance.now() - start) * 1000) / (2 * steps));
      await new Promise(setImmediate);
    }
  }
  const medians = entries.map(({ name, times }) => [name, times.sort((a, b) => a - b)[ROUNDS >> 1]]);
  return Object.fromEntries(medians);
}

/** Keeps a menu's focus and first row, for renderers that have no menu of their own. */
function scrolling(rows: number, draw: (top: number, focus: number) => void): Contender {
  let [top, focus] = [0, 0];
  draw(top, focus);
  return (down) => {
    focus += down ? 1 : -1;
    top = Math.min(focus, Math.max(top, focus - rows + 1));
    draw(top, focus);
  };
}

const InkRow = memo(({ item, focused }: { item: number; focused: boolean }) => (
  <ink.Box justifyContent="space-between">
    <ink.Text inverse={focused}>{labelOf(item)}</ink.Text>
    <ink.Text inverse={focused}>{item % 3 === 2 ? 'On' : item * 7}</ink.Text>
  </ink.Box>
));

/** Ink is given its best case: memoised rows, no throttle, no key to parse, and a stream that discards. */
function inkMenu(columns: number, rows: number): Contender {
  let frames = 0;
  const sink = new Writable({ decodeStrings: false, write: (_chunk, _encoding, done) => done(void frames++) });
  const stdout = Object.assign(sink, { columns, rows: rows + 1 }) as NodeJS.WriteStream;
  const app = ink.render(null, { stdout, debug: true, patchConsole: false });
  return scrolling(rows - 1, (top, focus) => {
    const before = frames;
    const items = Array.from({ length: rows - 1 }, (_, row) => top + row);
    app.rerender(
      <ink.Box flexDirection="column" width={columns}>
        <ink.Text>Settings</ink.Text>
        {items.map((item) => (
          <InkRow key={item} item={item} focused={item === focus} />
        ))}
      </ink.Box>,
    );
    if (frames === before) throw new Error('Ink drew nothing, so its time would mean nothing.');
  });
}

async function menus(module: string, columns: number, rows: number): Promise<Record<string, number>> {
  // Twice a screenful: half of the keys move the highlight, and half scroll.
  const items = 2 * (rows - 1);
  const { press } = await drive(<SettingsMenu items={items} />, module);
  const nematic: Contender = (down) => press(down ? 'down' : 'up');
  return race({ nematic, ink: inkMenu(columns, rows), floor: scrolling(rows, floorMenu(rows)) }, items - 1);
}

async function list(count: number): Promise<Contender> {
  const { press } = await drive(<List count={count} renderRow={labelOf} />, 'pg12864wrm');
  return (down) => press(down ? 'down' : 'up');
}

const microsecondsPerKey = {
  pg12864wrm: await menus('pg12864wrm', 21, 8),
  pg320240: await menus('pg320240', 40, 15),
  list: await race({ rows100: await list(100), rows100000: await list(100_000) }, 99),
};
process.stdout.write(JSON.stringify(microsecondsPerKey), () => process.exit());
