import { Dialog, List, type ListRow, useDisplay } from 'nematic';
import { type ReactNode, useState } from 'react';
import { clockTime } from '../common/clock-time.js';
import { CHANNELS, show } from './channels.js';
import type { Logger } from './use-logger.js';

/** Tens of thousands of rows, of which only those in view exist. */
export function Records({ logger: { records, startMs } }: { logger: Logger }): ReactNode {
  const { columns } = useDisplay();
  const [opened, setOpened] = useState<number>();
  const wide = columns >= 36;

  function stamp(second: number, withDay: boolean): string {
    const date = new Date(startMs + 1000 * second);
    return (withDay ? date.toDateString().slice(4, 11) : '') + clockTime(date);
  }

  function renderRow(at: number): ListRow {
    const readings = CHANNELS.slice(0, wide ? 3 : columns >= 20 ? 2 : 1).map((channel) => show(channel, records[at]));
    return { label: stamp(records[at], wide), value: readings.join(wide ? '  ' : ' ') };
  }

  return (
    <>
      <List count={records.length} renderRow={renderRow} onSelect={(at) => setOpened(records[at])} />
      {opened !== undefined && (
        <Dialog title={stamp(opened, true)} onClose={() => setOpened(undefined)}>
          {CHANNELS.map((channel) => `${channel.name}\u00a0${show(channel, opened)}`).join('  ')}
        </Dialog>
      )}
    </>
  );
}
