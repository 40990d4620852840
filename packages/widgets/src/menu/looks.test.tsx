import { ActionItem, ChoiceItem, Dialog, Menu, NumberItem, TimeItem, ValueItem } from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test } from 'vitest';

const menuOf = (count) => (
  <Menu title="HH">
    {[...'123456789'].slice(0, count).map((key) => (
      <ActionItem key={key} label="HH" />
    ))}
  </Menu>
);

/** Each line of dots, left of the scroll bar: `#` if it is all on, `.` if it is all off, and `t` for text. */
const profile = (screen) =>
  screen
    .picture()
    .toArt()
    .split('\n')
    .map((line) => line.slice(0, 120))
    .map((line) => (!line.includes('.') ? '#' : line.includes('#') ? 't' : '.'))
    .join('');

test.each([
  [5, 't..##ttttttt##..t'],
  [6, 't.#ttttttt#.t'],
  [7, 't#ttttttt#t'],
])('on 128x64 a highlight among %i rows has a margin, and clears its neighbours if it can', async (count, lines) => {
  const screen = await renderTest(menuOf(count), { module: 'pg12864wrm' });
  await screen.press('down');
  expect(profile(screen)).toContain(lines);
  expect(screen.text().match(/HH/g)).toHaveLength(count + 1);
});

test('on 128x64 the text of a scrolled menu has only the rows in view', async () => {
  const screen = await renderTest(menuOf(9), { module: 'pg12864wrm' });
  await screen.press(...Array(8).fill('down'));
  expect(screen.text().match(/HH/g)).toHaveLength(8);
  await screen.press(...Array(6).fill('up'));
  expect(screen.text().match(/HH/g)).toHaveLength(8);
  expect(profile(screen)).toMatch(/^t{7}#t{7}#t/);
});

test('rows close up as items come, and open again as they go', async () => {
  const screen = await renderTest(menuOf(3), { module: 'pg12864wrm' });
  const roomy = screen.picture();
  await screen.rerender(menuOf(7));
  expect(screen.text().match(/HH/g)).toHaveLength(8);
  await screen.rerender(menuOf(3));
  screen.expectPicture(roomy);
});

test.each([
  ['pg12864wrm', 16, 8],
  ['pg320240', 24, 16],
])('on %s the digits of the edited field have ink on every side', async (module, height, titleHeight) => {
  const screen = await renderTest(
    <Menu>
      <TimeItem label="At" value="00:00" />
    </Menu>,
    { module },
  );
  await screen.press('select');
  const lines = screen.picture().toArt().split('\n').slice(titleHeight);
  const top = lines.findIndex((line) => line.includes('#'));
  const { index: left, 0: edge } = /#+/.exec(lines[top]);
  const field = lines.slice(top, top + height).map((line) => line.slice(left, left + edge.length));
  expect(field.join('\n')).toMatch(/^#{16,}\n(#[#.]+#\n)+#+$/);
});

test('on 128x64 the bar of a refusal has ink above its capitals', async () => {
  const screen = await renderTest(
    <Menu>
      <NumberItem label="Heat" value={1} max={5} />
    </Menu>,
    { module: 'pg12864wrm' },
  );
  await screen.press('select', 'type:9#');
  expect(screen.text()).toContain('Max 5');
  expect(profile(screen)).toMatch(/#t{7}#$/);
});

test('on one narrow line, a label and its value slide by together', async () => {
  const menu = (value) => (
    <Menu>
      <ValueItem label="Boiler" value={value} unit="°C" />
    </Menu>
  );
  const screen = await renderTest(menu(61.5), { module: 'hd44780-8x1' });
  const seen = [];
  for (let step = 0; step < 12; step++) {
    seen.push(screen.text());
    await screen.rerender(menu(61.5 + (step % 2)));
    await screen.wait(300);
  }
  expect(seen[0]).toBe('>Boiler');
  expect(seen).toContain('> 61.5°C');
});

test('on one narrow line, the scroll mark does not push out a short label', async () => {
  const screen = await renderTest(
    <Menu>
      <ValueItem label="T" value="23:59" />
      <ActionItem label="Next" />
    </Menu>,
    { module: 'hd44780-8x1' },
  );
  expect(screen.text()).toBe('>T 23:5↓');
});

test('the marks of the options on a touch panel line up', async () => {
  const screen = await renderTest(
    <Menu>
      <ChoiceItem label="Fan" value="Low" options={['Low', 'Very high']} />
    </Menu>,
    { module: 'pg320240' },
  );
  await screen.press('select');
  const columns = screen.text().match(/^ *[●○]/gm);
  expect(columns).toHaveLength(2);
  expect(columns[0].length).toBe(columns[1].length);
});

test('on 128x64 no cut pieces of a menu show around a dialog', async () => {
  const alone = await renderTest(<Dialog>Door open</Dialog>, { module: 'pg12864wrm' });
  const over = await renderTest(
    <>
      {menuOf(9)}
      <Dialog>Door open</Dialog>
    </>,
    { module: 'pg12864wrm' },
  );
  expect(over.text()).toContain('Door open');
  over.expectPicture(alone.picture());
});
