import { findModule } from '@nematic/display';
import { connect } from '@nematic/hardware';
import { renderTest } from 'nematic/testing';
import { beforeAll, expect, test } from 'vitest';
import { MENU_BOARDS } from './guest/menu-boards.js';
import { Oven } from './guest/Oven.js';
import { Panel } from './rig/panel.js';
import { replayKernelTrace } from './rig/replay-kernel-trace.js';
import { runGuest } from './rig/run-guest.js';

let results: Record<string, never>;
beforeAll(async () => {
  results = await runGuest({ main: 'menu.tsx', service: 'service.tsx' });
});

test.each(MENU_BOARDS)("$name: the kernel's trace of a running menu decodes to its picture", async (board) => {
  const { text, base, held } = results.traces[board.name];
  const panel = new Panel(connect(findModule(board.module), board.wiring).module, board.solder, false);
  replayKernelTrace(text, base, panel, board.solder.address);

  const screen = await renderTest(<Oven />, { module: board.module });
  await screen.press('cw', 'select', 'cw', 'select');
  const [picture, shown] = [screen.picture().toArt(), screen.text()];
  await screen.unmount();
  expect(shown).toMatch(/Mode +Grill/);
  expect(panel.violations).toEqual([]);
  expect(panel.emulator.picture().toArt()).toBe(picture);
  expect(held).toBe(0);
});

test('SPI runs at the speed and in the mode that each controller needs', () => {
  const settings = (name) => new Set(results.traces[name].text.match(/spi \d+ \d/g));
  expect(settings('SH1106 on SPI')).toEqual(new Set(['spi 4000000 0']));
  // 24 clocks in the 90 us that a write takes.
  expect(settings('ST7920 in serial mode')).toEqual(new Set(['spi 266000 3']));
});

test('an app that calls process.exit while its inputs are open ends with its own status', () => {
  expect(results.exited).toBe(7);
});

test('SIGTERM releases the lines, and then ends the process', () => {
  expect(results.terminated).toEqual({ said: 'running with 10\ndying with 0\n', signal: 'SIGTERM' });
});
