import { ChoiceItem, Menu, NumberItem } from 'nematic';
import { useState } from 'react';

/** The menu that the guest runs. `onMode` is told when the mode has been changed. */
export function Oven({ onMode }: { onMode?: (mode: string) => void }) {
  const [target, setTarget] = useState(180);
  const [mode, setMode] = useState('Bake');
  const choose = (chosen: string): void => {
    setMode(chosen);
    onMode?.(chosen);
  };
  return (
    <Menu title="Oven">
      <NumberItem label="Target" value={target} onChange={setTarget} min={50} max={250} step={5} unit="°C" />
      <ChoiceItem label="Mode" value={mode} onChange={choose} options={['Bake', 'Grill']} />
    </Menu>
  );
}
