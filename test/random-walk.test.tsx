import { ActionItem, Button, Dialog, Menu, Submenu, useInput } from 'nematic';
import { useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { DEVICES } from './soak/devices.js';
import { randomWalk } from './soak/random-walk.js';

describe.each(Object.keys(DEVICES))('the %s', (name) => {
  test.each(['pc0802', 'pg12864wrm', 'pg320240'])('takes 200 random inputs on %s', async (module) => {
    const complaints = vi.spyOn(console, 'error');
    onTestFinished(() => complaints.mockRestore());
    expect((await randomWalk(DEVICES[name], module, 200)).warnings).toEqual([]);
    expect(complaints).not.toHaveBeenCalled();
  });
});

/** The oven's menu, in which "Light" brings up `Fault`. */
function ovenWith(Fault) {
  function App() {
    const [faulty, setFaulty] = useState(false);
    return (
      <>
        <Menu>
          <ActionItem label="Target" />
          <Submenu label="More">
            <ActionItem label="Light" onSelect={() => setFaulty(true)} />
          </Submenu>
        </Menu>
        {faulty && <Fault close={() => setFaulty(false)} />}
      </>
    );
  }
  return { ...DEVICES.oven, app: App, sights: [/Light/, /Nowhere/] };
}

function NeedsRightKey({ close }) {
  useInput((event) => (event.key === 'right' ? close() : true), { capture: true });
  return null;
}

function Throws() {
  throw new Error('No sensor');
}

describe('the walk', () => {
  const walk = (Fault) => randomWalk(ovenWith(Fault), 'hd44780-20x4', 2000);

  test('passes a sound app, and tells what it never saw', async () => {
    expect((await walk(({ close }) => <Dialog onClose={close}>Done</Dialog>)).missed).toEqual([/Nowhere/]);
  });

  test.each([
    ['a dialog with no way out', () => <Dialog buttons={<Button label="OK" />}>Stuck</Dialog>, 'Trapped'],
    ['an unseen trap that only a key which encoders lack can open', NeedsRightKey, 'Trapped'],
    ['an error', Throws, 'No sensor'],
  ])('fails on %s', async (_, Fault, message) => {
    await expect(walk(Fault)).rejects.toThrow(message);
  });
});
