import fc from 'fast-check';
import { ChoiceItem, DateItem, IpItem, List, Menu, NumberItem, Submenu, TextItem, TimeItem, ToggleItem } from 'nematic';
import { renderTest } from 'nematic/testing';
import { useState } from 'react';
import { expect, test } from 'vitest';

function Kept({ Item, start, ...props }) {
  const [value, setValue] = useState(start);
  return <Item value={value} onChange={setValue} {...props} />;
}

function Panel() {
  const [more, setMore] = useState(true);
  const toggle = <ToggleItem label="More" value={more} onChange={setMore} />;
  return (
    <Menu title="Panel">
      <Kept Item={NumberItem} label="First" start={1.5} min={-5} max={500} step={0.5} />
      {more && (
        <Submenu label="Clock">
          <Kept Item={TimeItem} label="Time" start="07:30:00" hour12 />
          <Kept Item={DateItem} label="Date" start="2024-02-29" order="dmy" />
          {toggle}
          <List count={3} renderRow={(index) => index} />
        </Submenu>
      )}
      <Kept Item={TextItem} label="A name of some length" start="Kiln" maxLength={8} />
      <Kept Item={IpItem} label="Address" start="" />
      <Kept Item={ChoiceItem} label="Fan" start="Low" options={['Low', 'High']} />
      {toggle}
    </Menu>
  );
}

const step = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...'up down down cw ccw select select left right back wait:300'.split(' ')) },
  fc.constantFrom(...'0123456789*#.-a').map((char) => `type:${char}`),
  fc.tuple(fc.nat(319), fc.nat(239)).map(([x, y]) => `tap:${x}x${y}`),
);

test.each([
  { module: 'pc0802' },
  { module: 'hd44780-16x1' },
  { module: 'hd44780-20x4' },
  { module: 'pg12864wrm', rotate: 90 },
  { module: 'pg320240' },
])('random input on %o never throws, runs out of glyphs or traps the focus', async (options) => {
  const screen = await renderTest(<Panel />, options);
  for (const steps of fc.sample(fc.array(step, { minLength: 60, maxLength: 60 }), { seed: 7, numRuns: 4 })) {
    await screen.press(...steps, 'back', 'back', ...Array(6).fill('up'));
    expect(screen.text()).toContain('First');
  }
  expect(screen.warnings).toEqual([]);
});
