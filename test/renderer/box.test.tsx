import { Bitmap, Box, Overlay, Picture, Text } from 'nematic';
import { renderTest } from 'nematic/testing';
import { createRef } from 'react';
import { expect, test } from 'vitest';

const module = 'pg12864wrm';

test('boxes stack downwards, and a row shares its room', async () => {
  const screen = await renderTest(
    <Box width={12}>
      <Box height={1} inverse />
      <Box flexDirection="row" height={2} marginTop={1} gap={2}>
        <Box width={2} inverse />
        <Box flexGrow={1} borderBottomWidth={1} />
        <Box width="25%" inverse />
      </Box>
    </Box>,
    { module },
  );
  screen.expectPicture(`
    ############.
    .............
    ##.......###.
    ##..###..###.
    .............`);
});

test('an absolute child is cut at the border of a box that hides its overflow', async () => {
  const screen = await renderTest(
    <Box width={7} height={5} borderWidth={1} overflow="hidden">
      <Box position="absolute" left={2} top={1} width={20} height={20} inverse />
    </Box>,
    { module },
  );
  screen.expectPicture(`
    #######.
    #.....#.
    #..####.
    #..####.
    #######.
    ........`);
});

test('inverse inside inverse swaps back, and corners can be round', async () => {
  const screen = await renderTest(
    <Box width={8} height={6} inverse borderRadius={2} padding={2}>
      <Box height={2} inverse />
    </Box>,
    { module },
  );
  screen.expectPicture(`
    .######.
    ########
    ##....##
    ##....##
    ########
    .######.`);
});

test('scrolling moves the children, and zIndex lifts one over its later sibling', async () => {
  const screen = await renderTest(
    <Box width={6} height={3} overflow="hidden" scrollY={1}>
      <Box position="absolute" left={2} width={2} height={3} opaque zIndex={1} />
      <Box height={9} inverse />
    </Box>,
    { module },
  );
  screen.expectPicture('##..##\n##..##\n######\n......');
});

test.each([
  ['pc0802', 15, 16],
  ['pg12864wrm', 18, 16],
  ['pg320240', 24, 32],
])('3ch by 2lh on %s is %i by %i dots', async (module, width, height) => {
  const ref = createRef();
  await renderTest(<Box ref={ref} width="3ch" height="2lh" />, { module });
  expect(ref.current.rect).toEqual({ x: 0, y: 0, width, height });
});

test('a border takes whole cells on a character module', async () => {
  const screen = await renderTest(
    <Box borderWidth={1} width="4ch">
      <Text>Hi</Text>
    </Box>,
    { module: 'hd44780-20x4' },
  );
  expect(screen.text()).toBe('+--+\n|Hi|\n+--+\n');
});

test('an overlay covers the app from anywhere in the tree', async () => {
  const screen = await renderTest(
    <Box>
      <Box width={1} height={1} overflow="hidden" position="absolute">
        <Overlay justifyContent="flex-end">
          <Box opaque>
            <Text>Over</Text>
          </Box>
        </Overlay>
      </Box>
      <Text>{'One\nUnderneath'}</Text>
    </Box>,
    { module: 'hd44780-16x2' },
  );
  expect(screen.text()).toBe('One\nOver');
});

test("a picture's mask erases what lies beneath", async () => {
  const screen = await renderTest(
    <Box>
      <Box position="absolute" width={5} height={1} inverse />
      <Picture bitmap={Bitmap.fromArt('..#..')} mask={Bitmap.fromArt('.###.')} />
    </Box>,
    { module },
  );
  screen.expectPicture('#.#.#');
});

test.each([
  [90, { x: 125, y: 0 }, '###\n..#', 'tap:126x1'],
  [180, { x: 126, y: 61 }, '.#\n.#\n##', 'tap:126x62'],
  [270, { x: 0, y: 62 }, '#..\n###', 'tap:1x62'],
])('the display turns by %i degrees, and touch follows', async (rotate, at, art, tap) => {
  const taps = [];
  const app = <Picture bitmap={Bitmap.fromArt('##\n#.\n#.')} onTap={({ x, y }) => taps.push([x, y])} />;
  const screen = await renderTest(app, { module, rotate });
  screen.expectPicture(art, at);
  await screen.press(tap);
  expect(taps).toEqual([[1, 1]]);
});

function Deep({ levels }) {
  return (
    <Box flexDirection={levels % 2 ? 'row' : 'column'}>
      {levels > 1 ? <Deep levels={levels - 1} /> : <Text>End</Text>}
    </Box>
  );
}

test('elements nest as deep as the stated limit', async () => {
  expect((await renderTest(<Deep levels={99} />, { module })).text()).toBe('End');
});

test.each([
  [() => <Box width="3em" />, '"width" cannot be "3em". Use a number of dots'],
  [() => <Box width={Number.NaN} />, '"width" cannot be NaN'],
  [() => <Box flexDirection="colum" />, 'Did you mean "column"?'],
  [() => <Text font="lage" />, 'Did you mean "large"?'],
  [() => <Box>Hello</Box>, '"Hello" is not inside <Text>'],
  [() => <div />, '<div> is not something a display can show'],
  [
    () => (
      <Text>
        <Box />
      </Text>
    ),
    'A <Box> cannot be inside <Text>',
  ],
  [() => <Deep levels={5000} />, 'nested over 100 deep'],
])('a mistake names its remedy: %#', async (App, message) => {
  await expect(renderTest(<App />, { module })).rejects.toThrow(message);
});

test('a failed comparison prints the difference as a picture', async () => {
  const screen = await renderTest(<Box width={2} height={1} inverse />, { module });
  expect(() => screen.expectPicture('#.#')).toThrow(/another picture.*#/s);
});

test.each([{ flexBasis: '50%' }, { paddingTop: '10%' }, { minHeight: '50%' }])(
  '%j follows a parent that is resized',
  async (props) => {
    const tree = (size) => (
      <Box width={size} height={size} alignItems="flex-start">
        <Box {...props} width={4} inverse />
      </Box>
    );
    const module = 'pg12864wrm';
    const screen = await renderTest(tree(20), { module });
    await screen.rerender(tree(60));
    screen.expectPicture((await renderTest(tree(60), { module })).picture());
  },
);

test('a percentage may have an exponent, and what takes only dots refuses a unit', async () => {
  const module = 'pg12864wrm';
  (await renderTest(<Box width="3e0%" height={1} inverse />, { module })).expectPicture('####.');
  await expect(renderTest(<Box scrollY="1lh" />, { module })).rejects.toThrow('"scrollY" cannot be "1lh"');
  await expect(renderTest(<Box flexGrow={Number.NaN} />, { module })).rejects.toThrow('cannot be NaN');
});
