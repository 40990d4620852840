import { Menu, NumberItem, Submenu, ToggleItem, Words } from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test } from 'vitest';

const options = { module: 'hd44780-20x4' };

test('words are replaced in part, and an inner list builds on the outer', async () => {
  const screen = await renderTest(
    <Words value={{ on: 'An', back: 'Zurück', atMost: (max) => `Höchstens ${max}` }}>
      <Words value={{ on: 'Ein', back: undefined }}>
        <Menu>
          <Submenu label="Mehr" title="">
            <NumberItem label="Stufe" value={1} max={3} />
            <ToggleItem label="Licht" value />
            <ToggleItem label="Ton" value={false} />
          </Submenu>
        </Menu>
      </Words>
    </Words>,
    options,
  );
  await screen.press('select');
  expect(screen.text()).toMatch(/Licht +Ein\n Ton +Off\n ← Zurück/);
  await screen.press('select', 'type:9#');
  expect(screen.text()).toContain('Höchstens 3');
});

test.each([
  [{ On: 'An' }, 'has no word "On"'],
  [{ wait: 'Warten' }, '"wait" in <Words> must be a function'],
])('%o is refused', async (value, message) => {
  await expect(renderTest(<Words value={value} />, options)).rejects.toThrow(message);
});
