import { Menu, NumberItem, ToggleItem } from 'nematic';
import type { ReactNode } from 'react';

const WORDS = ['Target', 'Fan speed', 'Backlight', 'Alarm', 'Offset', 'Interval', 'Heater', 'Volume', 'Pump delay'];
const ignore = (): void => {};

export const labelOf = (item: number): string => `${WORDS[item % WORDS.length]} ${item + 1}`;

/** A title, and items with a label and a value each. */
export function SettingsMenu({ items }: { items: number }): ReactNode {
  return (
    <Menu title="Settings">
      {Array.from({ length: items }, (_, item) =>
        item % 3 === 2 ? (
          <ToggleItem key={labelOf(item)} label={labelOf(item)} value onChange={ignore} />
        ) : (
          <NumberItem key={labelOf(item)} label={labelOf(item)} value={item * 7} onChange={ignore} min={0} max={999} />
        ),
      )}
    </Menu>
  );
}
