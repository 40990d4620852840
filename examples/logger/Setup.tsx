import {
  ActionItem,
  ChoiceItem,
  DateItem,
  Menu,
  NumberItem,
  TextItem,
  ToggleItem,
  useConfirm,
  useDisplay,
  useToast,
  ValueItem,
} from 'nematic';
import type { ReactNode } from 'react';
import { CAPACITY, type Logger } from './use-logger.js';

const INTERVALS = [
  { value: 5, label: '5 s' },
  { value: 60, label: '1 min' },
  { value: 600, label: '10 min' },
];

export function Setup({ logger }: { logger: Logger }): ReactNode {
  const { change, records } = logger;
  const { touch } = useDisplay();
  const confirm = useConfirm();
  const toast = useToast();

  async function erase(): Promise<void> {
    if (!(await confirm(`Erase ${records.length} records?`))) return;
    change({ records: [] });
    toast('Erased');
  }

  return (
    <Menu rowHeight={touch ? '1.5lh' : undefined}>
      <ToggleItem label="Record" value={logger.recording} onChange={(recording) => change({ recording })} />
      <ChoiceItem
        label="Every"
        value={logger.interval}
        onChange={(interval) => change({ interval })}
        options={INTERVALS}
      />
      <NumberItem
        label="Alarm"
        value={logger.limit}
        onChange={(limit) => change({ limit })}
        min={10}
        max={40}
        step={0.5}
        unit="°C"
      />
      <TextItem label="Site" value={logger.site} onChange={(site) => change({ site })} maxLength={14} />
      <DateItem label="Cal" value={logger.calibrated} onChange={(calibrated) => change({ calibrated })} />
      <ValueItem label="Card" value={Math.ceil((100 * records.length) / CAPACITY)} unit="%" />
      <ActionItem label="Erase" onSelect={erase} disabled={records.length === 0} />
    </Menu>
  );
}
