export const OVEN = `import { useState } from 'react';
import { ChoiceItem, Menu, NumberItem, Submenu, ToggleItem } from 'nematic';

export default function Oven() {
  const [target, setTarget] = useState(180);
  const [mode, setMode] = useState('Bake');
  const [light, setLight] = useState(false);
  return (
    <Menu title="Oven">
      <NumberItem label="Target" value={target} onChange={setTarget} min={50} max={250} step={5} />
      <ChoiceItem label="Mode" value={mode} onChange={setMode} options={['Bake', 'Grill']} />
      <Submenu label="More">
        <ToggleItem label="Light" value={light} onChange={setLight} />
      </Submenu>
    </Menu>
  );
}
`;

/** Shows how many events it has had, and the last. */
export const ECHO = `import { useState } from 'react';
import { Text, useInput } from 'nematic';

export default function Echo() {
  const [[count, last], setLast] = useState([0, 'none']);
  useInput((event) => {
    const { type, key, char, x, y, repeat, done } = event;
    const words = [type, key, char, x, y, repeat && 'repeat', done && 'done'].filter((word) => word || word === 0);
    setLast(([count]) => [count + 1, words.join(' ')]);
    return true;
  });
  return <Text>{count}: {last}</Text>;
}
`;

export const COUNTER = `import { useState } from 'react';
import { Text, useInput } from 'nematic';

export default function Counter() {
  const [count, setCount] = useState(0);
  useInput(() => setCount(count + 1));
  return <Text>Count {count}</Text>;
}
`;
