import type { DeviceEvent, Transport } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import type { Wiring } from '@nematic/hardware';
import type { DisplayOptions, Key } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { beforeStop } from './before-stop.js';
import { connectWiring } from './connect-wiring.js';
import { checkedEvent, pressEvents } from './device-events.js';
import { reportError, reportMessage } from './report.js';
import { type ModuleOptions, resolveModule } from './resolve-module.js';
import { EmulatedPanel } from './session/emulated-panel.js';
import { Session } from './session/session.js';
import { settle } from './session/settle.js';
import { shownString } from './session/shown-text.js';
import type { TerminalView } from './terminal/terminal-view.js';

export interface RenderOptions extends ModuleOptions, DisplayOptions {
  /** How a real panel is connected, or the path of a wiring file. Default: none, so the app runs on the emulator. */
  readonly wiring?: Wiring | string;
  /** A transport of your own, in place of `wiring`. Default: none. */
  readonly transport?: Transport;
  /** Keeps refreshing the controller, so that noise and power dips heal. Default `true`, but `false` on the emulator. */
  readonly heal?: boolean;
  /** Draws the panel in the terminal and takes its keys. Default `true` on the emulator, if a terminal is free. */
  readonly terminal?: boolean;
  /** Told each error that no boundary caught. It shows on the panel too. Default: prints it on stderr. */
  readonly onError?: (error: unknown) => void;
}

/** An app that is running. */
export interface RunningApp {
  /** Resolves when the first frame is on the panel. Rejects, and stops the app, if the panel cannot be opened. */
  readonly ready: Promise<void>;
  /** Resolves when all that has happened so far is on the panel. */
  settled(): Promise<void>;
  rerender(element: ReactNode): void;
  /** Feeds in a short press, or any event of an input device of your own. */
  input(event: Key | DeviceEvent): void;
  /** What the emulator shows, or what a real panel was sent. */
  picture(): Bitmap;
  /** The visible text, a line to a row, with no spaces at the ends of rows. */
  text(): string;
  /** Stops the app and releases the panel, which keeps its last picture. */
  unmount(): Promise<void>;
}

/** Runs an app on a real panel, or with no wiring on the emulator. */
export function render(element: ReactNode, options: RenderOptions): RunningApp {
  const plugin = resolveModule(options);
  const { wiring, transport, onError = reportError } = options;
  const real = wiring !== undefined || transport !== undefined;
  let view: TerminalView | undefined;
  let stopping: Promise<void> | undefined;
  const onViolation = ({ message }: { message: string }): void => reportMessage(message, 'warning');
  const panel =
    real && !options.terminal ? undefined : new EmulatedPanel(plugin, { onViolation, onChange: () => view?.draw() });
  const session = new Session(plugin, { ...options, onError, onMessage: reportMessage });
  const emulated = panel && session.addOutput(panel);
  const withdraw = real ? beforeStop(unmount) : undefined;

  async function start(): Promise<void> {
    const wired =
      wiring === undefined
        ? transport && { transport, module: plugin.module }
        : await connectWiring(plugin.module, wiring);
    if (stopping) return;
    const output = wired ? session.addOutput(wired.transport, wired.module) : emulated;
    if (wired) await emulated?.open();
    await output?.open();
    if (stopping) return;
    output?.setHealing(options.heal ?? real);
    if (!panel || options.terminal === false || !process.stdout.isTTY || !process.stdin.isTTY) return;
    const { openTerminalView } = await import('./terminal/terminal-view.js');
    if (!stopping) view = openTerminalView(session, panel, plugin.module);
  }

  function unmount(): Promise<void> {
    view?.close();
    stopping ??= session.close().finally(withdraw);
    return stopping;
  }

  session.root.render(element);
  const ready = start().catch(async (error: unknown) => {
    await unmount();
    throw error;
  });
  return {
    ready,
    settled: () => ready.then(() => settle(session)),
    rerender: session.root.render,
    input(event) {
      for (const each of typeof event === 'string' ? pressEvents(event) : [checkedEvent(event)])
        session.root.input(each);
    },
    picture: () => panel?.picture() ?? session.frame.picture.clone(),
    text: () => shownString(session, panel?.emulator),
    unmount,
  };
}
