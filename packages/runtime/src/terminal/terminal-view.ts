import type { Module } from '@nematic/display';
import { beforeStop } from '../before-stop.js';
import type { EmulatedPanel } from '../session/emulated-panel.js';
import type { Session } from '../session/session.js';
import { listenToKeyboard } from './keyboard.js';
import { LiveRegion } from './live-region.js';
import { panelLines } from './panel-lines.js';

/** How often to look at a controller that flashes by itself. */
const FLASH_POLL_MS = 100;

export interface TerminalView {
  draw(): void;
  close(): void;
}

let taken = false;

/** Shows an emulated panel in the terminal, and gives it the keys. Undefined if another display has the terminal. */
export function openTerminalView(session: Session, panel: EmulatedPanel, module: Module): TerminalView | undefined {
  if (taken) return undefined;
  taken = true;
  const { stdout } = process;
  const region = new LiveRegion();
  const releaseKeyboard = listenToKeyboard(session.root.input);
  const withdraw = beforeStop(close);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let open = true;

  function draw(): void {
    if (!open) return;
    const window = { columns: stdout.columns || 80, rows: stdout.rows || 24, colour: stdout.hasColors(256) };
    region.show(panelLines(module, session, panel.picture(), panel.backlight, window));
    clearTimeout(timer);
    if (panel.emulator.animated) timer = setTimeout(draw, FLASH_POLL_MS);
  }

  function close(): void {
    if (!open) return;
    open = false;
    taken = false;
    clearTimeout(timer);
    withdraw();
    releaseKeyboard();
    region.close();
    stdout.off('resize', draw);
    process.off('exit', close);
  }

  stdout.on('resize', draw);
  process.on('exit', close);
  draw();
  return { draw, close };
}
