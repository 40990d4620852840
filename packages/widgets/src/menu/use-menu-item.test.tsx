import { ActionItem, Box, Menu, MenuEditor, MenuRow, Text, useMenuItem } from 'nematic';
import { renderTest } from 'nematic/testing';
import { useState } from 'react';
import { expect, test } from 'vitest';

const show = (item) =>
  renderTest(
    <Menu>
      {item}
      <ActionItem label="Next" />
    </Menu>,
    { module: 'hd44780-16x2' },
  );

test('an item may draw its own row, of any height', async () => {
  function Tall() {
    const { focused, ref, onTap } = useMenuItem();
    return (
      <Box ref={ref} onTap={onTap}>
        <Text>{focused ? 'ONE\nTWO' : 'one\ntwo'}</Text>
      </Box>
    );
  }
  const screen = await show(<Tall />);
  expect(screen.text()).toBe('ONE\nTWO            ↓');
  await screen.press('down');
  expect(screen.text()).toBe('two            ↑\n>Next');
});

test('an open item holds the keys in its own row', async () => {
  function Jog() {
    const [at, setAt] = useState(0);
    const item = useMenuItem({
      onSelect: () => item.open(),
      onInput(event) {
        if (!item.opened || event.key !== 'cw') return false;
        setAt(at + 1);
        return true;
      },
    });
    return <MenuRow item={item} label="X" value={at} />;
  }
  const screen = await show(<Jog />);
  await screen.press('select', 'cw', 'cw', 'down');
  expect(screen.text()).toBe('>X           [2]\n Next');
  await screen.press('select', 'cw');
  expect(screen.text()).toBe(' X             2\n>Next');
});

test('an editor takes the place of the rows until a key closes it', async () => {
  function About() {
    const item = useMenuItem({ onSelect: () => item.open() });
    return (
      <>
        <MenuRow item={item} label="About" />
        <MenuEditor item={item} title="Firmware">
          <Text>1.4.0</Text>
        </MenuEditor>
      </>
    );
  }
  const screen = await show(<About />);
  await screen.press('select', 'down');
  expect(screen.text()).toBe('Firmware\n1.4.0');
  await screen.press('type:*');
  expect(screen.text()).toBe('>About\n Next');
});
