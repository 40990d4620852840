import type { Violation } from '@nematic/display';
import type { DisplayOptions } from '@nematic/renderer';
import type { ReactNode } from 'react';
import { type ModuleOptions, resolveModule } from '../resolve-module.js';
import { EmulatedPanel, type PanelOptions } from '../session/emulated-panel.js';
import { Session } from '../session/session.js';
import { settle } from '../session/settle.js';
import { keepSettingsInMemory } from '../settings-file/find-store.js';
import type { Action } from './key-script.js';
import { SteppedClock } from './stepped-clock.js';

export interface HeadlessOptions extends ModuleOptions, DisplayOptions {
  /** What `Date` says at the start. Default: noon on 1 January 2025, local time. */
  readonly now?: Date;
}

export interface HeadlessListener extends Pick<PanelOptions, 'recorder' | 'onChange'> {
  onWarning(message: string): void;
}

/** An app on the emulator and a stepped clock. A step rejects if the app throws or the emulator finds a violation. */
export class HeadlessRun {
  readonly clock: SteppedClock;
  readonly session: Session;
  #panel: EmulatedPanel | undefined;
  readonly #createPanel: () => EmulatedPanel;
  #fault: { error: unknown } | undefined;

  constructor(options: HeadlessOptions, { onWarning, ...listener }: HeadlessListener) {
    const plugin = resolveModule(options);
    const onError = (error: unknown): void => {
      this.#fault ??= { error };
    };
    const onViolation = ({ kind, message }: Violation): void =>
      onError(new Error(`The emulator reports a violation (${kind}): ${message}`));
    this.clock = new SteppedClock(options.now ?? new Date(2025, 0, 1, 12));
    this.session = new Session(plugin, { ...options, onError, onMessage: onWarning });
    keepSettingsInMemory(this.session.root.display);
    this.#createPanel = () => new EmulatedPanel(plugin, { ...listener, onViolation });
  }

  /** Made on first use, which is on the stepped clock: that is its power-on. */
  get panel(): EmulatedPanel {
    this.#panel ??= this.#createPanel();
    return this.#panel;
  }

  render(element: ReactNode): Promise<void> {
    return this.act(async () => {
      this.session.root.render(element);
      if (!this.#panel) await this.session.addOutput(this.panel).open();
    });
  }

  perform(actions: readonly Action[]): Promise<void> {
    return this.clock.run(async () => {
      for (const action of actions) {
        if (typeof action === 'number') await this.clock.advance(action, () => this.#settle());
        else this.session.root.input(action);
        await this.#settle();
      }
    });
  }

  /** Makes a change from outside the app, on the stepped clock, and waits for its effects. */
  act(change: () => unknown): Promise<void> {
    return this.clock.run(async () => {
      await change();
      await this.#settle();
    });
  }

  close(): Promise<void> {
    return this.act(() => this.session.close());
  }

  async #settle(): Promise<void> {
    await settle(this.session);
    const fault = this.#fault;
    this.#fault = undefined;
    if (fault) throw fault.error;
  }
}
