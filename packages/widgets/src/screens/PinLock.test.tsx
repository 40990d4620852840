import { Button, PinLock, Text, useInput } from 'nematic';
import { renderTest } from 'nematic/testing';
import { expect, test, vi } from 'vitest';

const module = 'hd44780-16x2';
const lock = (props = {}) => (
  <PinLock pin="0291" {...props}>
    <Text>Service</Text>
  </PinLock>
);
const words = (screen) => screen.text().replace(/\s+/g, ' ').trim();

test.each([
  ['an encoder', 'select cw cw select cw select hold:select ccw select cw select'],
  ['three buttons', 'select up up select down select up select'],
  ['six keys', 'right up right left up up right down right up right'],
  ['a keypad', 'type:03*291'],
])('it opens with %s, after a correction', async (_, keys) => {
  const onUnlock = vi.fn();
  const screen = await renderTest(lock({ onUnlock }), { module });
  await screen.press(...keys.split(' '));
  expect(words(screen)).toBe('Service');
  expect(onUnlock).toHaveBeenCalledOnce();
});

test('it opens by touch, and the keys obey the wait too', async () => {
  const screen = await renderTest(lock({ tries: 1 }), { module: 'pg320240' });
  for (const key of '11110291') await screen.tapText(key);
  expect(screen.text()).toContain('Wait 5 s');
  await screen.wait(5000);
  for (const key of '03⌫291') await screen.tapText(key);
  expect(words(screen)).toBe('Service');
});

test('the # that follows a PIN out of habit selects nothing', async () => {
  const onSelect = vi.fn();
  const screen = await renderTest(
    <PinLock pin="12">
      <Button label="Erase" onSelect={onSelect} />
    </PinLock>,
    { module },
  );
  await screen.press('type:11#12#');
  expect(onSelect).not.toHaveBeenCalled();
  await screen.press('type:#');
  expect(onSelect).toHaveBeenCalledOnce();
});

test('entered digits are hidden, and eight fit 8x2', async () => {
  const screen = await renderTest(lock({ pin: '12345678' }), { module: 'hd44780-8x2' });
  await screen.press('type:123', 'ccw');
  expect(words(screen)).toBe('PIN ***9----');
});

test('the wait doubles up to 15 minutes, and refuses even the right PIN', async () => {
  const screen = await renderTest(lock(), { module });
  await screen.press('type:11112222');
  expect(words(screen)).toBe('Wrong PIN 0 - - -');
  for (const seconds of [5, 10, 20, 40, 80, 160, 320, 640, 900]) {
    await screen.press('type:3333', 'type:0291');
    expect(words(screen)).toBe(`Wait ${seconds} s - - - -`);
    await screen.rerender(null);
    await screen.wait(seconds * 1000);
    await screen.rerender(lock());
  }
});

test('leaving, or opening another lock, does not end the wait', async () => {
  const screen = await renderTest(lock({ tries: 1 }), { module });
  await screen.press('type:1111', 'wait:1500');
  await screen.rerender(<PinLock key="other" pin="7" />);
  await screen.press('type:7');
  await screen.rerender(lock({ tries: 1 }));
  await screen.press('wait:3499', 'type:0291');
  expect(words(screen)).toContain('Wait 1 s');
  await screen.press('wait:1', 'type:0291');
  expect(words(screen)).toBe('Service');
});

test('back leaves only once no digit is left', async () => {
  const left = vi.fn();
  function Around() {
    useInput((event) => event.type === 'key' && left(event.key));
    return lock();
  }
  const screen = await renderTest(<Around />, { module });
  await screen.press('type:12', 'back', 'back');
  expect(left).not.toHaveBeenCalled();
  await screen.press('back');
  expect(left.mock.calls).toEqual([['back']]);
});

test.each([1234, '', '12a4', '123456789'])('the PIN %j is refused without being shown', async (pin) => {
  await expect(renderTest(lock({ pin }), { module })).rejects.toThrow(
    /^"pin" of <PinLock> must be a string of 1 to 8 digits, such as "0420".$/,
  );
});
