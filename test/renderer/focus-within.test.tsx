import { useFocusWithin } from '@nematic/renderer';
import { Box, Text, useFocus } from 'nematic';
import { renderTest } from 'nematic/testing';
import { useRef } from 'react';
import { expect, test } from 'vitest';

function Stop() {
  return <Box ref={useFocus().ref} />;
}

function App({ count }) {
  const box = useRef(null);
  const { stops, focused } = useFocusWithin(box);
  return (
    <>
      <Stop />
      <Box ref={box}>
        <Box>
          {[...'abc'].slice(0, count).map((name) => (
            <Stop key={name} />
          ))}
        </Box>
      </Box>
      <Text>{`${stops.indexOf(focused)} of ${stops.length}`}</Text>
    </>
  );
}

test('a container learns which stops are inside it, and which has the focus', async () => {
  const screen = await renderTest(<App count={3} />, { module: 'hd44780-16x1' });
  expect(screen.text()).toBe('-1 of 3');
  await screen.press('down', 'down');
  expect(screen.text()).toBe('1 of 3');
  await screen.rerender(<App count={1} />);
  expect(screen.text()).toBe('0 of 1');
});
