import { ActionItem, ChoiceItem, Menu, NumberItem, Submenu, ToggleItem } from 'nematic';
import { useState } from 'react';

export default function Oven() {
  const [target, setTarget] = useState(180);
  const [mode, setMode] = useState('Bake');
  const [light, setLight] = useState(false);
  return (
    <Menu title="Oven">
      <NumberItem label="Target" value={target} onChange={setTarget} min={50} max={250} step={5} unit="°C" />
      <ChoiceItem label="Mode" value={mode} onChange={setMode} options={['Bake', 'Grill']} />
      <Submenu label="More">
        <ToggleItem label="Light" value={light} onChange={setLight} />
        <ActionItem label="Reset" onSelect={() => setTarget(180)} />
      </Submenu>
    </Menu>
  );
}
