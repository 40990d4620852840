import { findModule } from '@nematic/display';
import { Bitmap, contains } from '@nematic/graphics';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Box, createRoot, Picture, Text } from './index.js';

const small = fc.integer({ min: 0, max: 9 });
const size = fc.oneof(fc.integer({ min: 0, max: 70 }), fc.constantFrom('50%', '33%', '3ch', '2lh'));
const flag = fc.boolean();
const PROPS = {
  width: size,
  height: size,
  margin: small,
  padding: small,
  gap: small,
  left: fc.integer({ min: -20, max: 60 }),
  top: fc.integer({ min: -20, max: 30 }),
  position: fc.constantFrom('absolute', 'relative'),
  flexDirection: fc.constantFrom('row', 'column', 'row-reverse'),
  flexGrow: small,
  justifyContent: fc.constantFrom('center', 'space-between'),
  alignItems: fc.constantFrom('center', 'flex-end'),
  overflow: fc.constantFrom('hidden', 'visible'),
  display: fc.constantFrom('none', 'flex'),
  borderWidth: fc.integer({ min: 0, max: 2 }),
  borderRadius: small,
  scrollY: small,
  zIndex: small,
  inverse: flag,
  opaque: flag,
  blink: flag,
  words: fc.constantFrom('', 'a', 'Wi', '12', '34', 'two words', 'one two three four five six', 'é\nÄ'),
  wrap: fc.constantFrom('word', 'truncate', 'clip'),
  align: fc.constantFrom('center', 'right'),
  font: fc.constantFrom('tiny', 'proportional', 'large'),
  order: small,
  gone: flag,
};
const NODES = 10;
const change = fc.oneof(
  ...Object.entries(PROPS).map(([name, value]) =>
    fc.tuple(fc.nat(NODES - 1), fc.constant(name), fc.option(value, { nil: undefined })),
  ),
);

/** Node n holds 2n+1 and 2n+2. Those with no children are texts, but for one picture. */
function element(nodes, at) {
  const { words = 'text', wrap, align, font, gone, order, padding, gap, borderWidth, ...props } = nodes[at];
  if (gone) return null;
  if (at === NODES - 1)
    return <Picture key={at} {...props} bitmap={Bitmap.fromArt(words.replace(/[aeiou]/g, '.'))} alt={align} />;
  if (2 * at + 1 >= NODES) {
    return (
      <Text key={at} {...props} {...{ wrap, align, font }}>
        {words}
        <Text inverse={Boolean(gap)}>{padding}</Text>
      </Text>
    );
  }
  const children = [2 * at + 1, 2 * at + 2]
    .filter((child) => child < NODES)
    .sort((a, b) => (nodes[a].order ?? 0) - (nodes[b].order ?? 0));
  return (
    <Box key={at} {...props} {...{ padding, gap, borderWidth }}>
      {children.map((child) => element(nodes, child))}
    </Box>
  );
}

const open = (module, rotate) =>
  createRoot(findModule(module), { rotate, onChange() {}, onError: (error) => expect.fail(error) });
const hex = ({ data }) => Buffer.from(data).toString('hex');
const looks = ({ picture, dark, cells }) => ({ picture: hex(picture), dark: hex(dark ?? picture), cells });

test.each([
  ['pg12864wrm', 0],
  ['pg12864wrm', 90],
  ['hd44780-20x4', 0],
])('on %s turned by %i, painting the damage equals painting from nothing', (module, rotate) => {
  const steps = fc.array(fc.array(change, { minLength: 1, maxLength: 4 }), { minLength: 12, maxLength: 12 });
  const property = fc.property(steps, (sequence) => {
    const nodes = Array.from({ length: NODES }, () => ({}));
    const kept = open(module, rotate);
    let before = kept.frame().picture.clone();
    for (const changes of sequence) {
      for (const [at, name, value] of changes) nodes[at][name] = value;
      const fresh = open(module, rotate);
      for (const root of [kept, fresh]) root.render(element(nodes, 0));
      const frame = kept.frame();
      expect(looks(frame)).toEqual(looks(fresh.frame()));
      before.draw(frame.picture, 0, 0, 'invert');
      before.fill(frame.damage, 'off');
      expect(before.data.some(Boolean)).toBe(false);
      before = frame.picture.clone();
      fresh.unmount();
    }
    kept.unmount();
  });
  fc.assert(property, { seed: 5, numRuns: 40 });
});

test('changing one word damages only that word', () => {
  const root = open('pg12864wrm', 0);
  const rows = (word) => (
    <Box>
      <Text>Above</Text>
      <Text>{word}</Text>
      <Text>Below</Text>
    </Box>
  );
  root.render(rows('12'));
  root.frame();
  root.render(rows('34'));
  expect(root.frame().damage).toEqual({ x: 0, y: 8, width: 12, height: 8 });
  root.render(rows('34'));
  expect(contains(root.frame().damage, 0, 8)).toBe(false);
});
