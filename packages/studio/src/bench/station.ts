import type { DeviceEvent, Driver, ModulePlugin, Transport } from '@nematic/display';
import type { DisplayOptions } from '@nematic/renderer';
import { type Output, reportMessage, Session } from '@nematic/runtime/host';
import type { PanelSetup, PanelView } from '../server/views.js';
import type { BusName } from './bus-speeds.js';
import { panelSetup, panelView } from './panel-views.js';
import { type Fault, Probe } from './probe.js';

/** How often to look at a controller that blinks by itself. */
const ANIMATION_MS = 50;

export interface StationOptions extends DisplayOptions {
  readonly id: number;
  /** A real panel that follows along. */
  readonly transport?: Transport;
  onChange(): void;
  onError(error: unknown): void;
  /** A key or a touch on the real panel. */
  onInput(event: DeviceEvent): void;
}

/** One copy of the app on one module. */
export class Station {
  readonly plugin: ModulePlugin;
  readonly session: Session;
  readonly probe: Probe;
  readonly setup: PanelSetup;
  readonly #options: StationOptions;
  readonly #output: Output;
  #view: PanelView | undefined;
  #healing = true;
  #timer: ReturnType<typeof setInterval> | undefined;

  constructor(plugin: ModulePlugin, options: StationOptions) {
    const { id, rotate, transport, onError } = options;
    this.plugin = plugin;
    this.#options = options;
    this.setup = panelSetup(id, plugin.module, rotate ?? 0, transport !== undefined);
    this.probe = new Probe(plugin, { onChange: () => this.#changed(), onHealed: () => this.#output.setHealing(false) });

    // The session makes a driver for each output. The first is the emulated panel's.
    let drivers = 0;
    const createDriver: ModulePlugin['createDriver'] = (module, driverOptions): Driver =>
      drivers++ === 0 ? this.probe.observe(plugin.createDriver(module, driverOptions)) : plugin.createDriver(module);
    const onMessage = (message: string, kind: 'warning' | 'link'): void => {
      if (kind === 'link') reportMessage(message, kind);
      this.probe.log.notice(kind, message);
      this.#changed();
    };
    this.session = new Session({ ...plugin, createDriver }, { rotate, onError, onMessage });
    this.#output = this.session.addOutput(this.probe);
  }

  /** The same object until something changes. */
  get view(): PanelView {
    this.#view ??= panelView(this.setup.id, this.plugin.module, this.session, this.probe);
    return this.#view;
  }

  async open(): Promise<void> {
    const { transport, onInput } = this.#options;
    this.#timer = setInterval(() => {
      if (this.probe.panel.emulator.animated && this.probe.sample()) this.#changed();
    }, ANIMATION_MS);
    await this.#output.open();
    if (!transport) return;
    const real = this.session.addOutput({
      open: (host) => transport.open({ ...host, input: onInput }),
      send: (writes) => transport.send(writes),
      setBacklight: async (on) => transport.setBacklight?.(on),
      close: () => transport.close(),
    });
    await real.open();
    real.setHealing(true);
  }

  configure(bus: BusName, healing: boolean): void {
    this.probe.bus = bus;
    this.#healing = healing;
    this.#healIfHurt();
    this.#changed();
  }

  inject(fault: Fault): void {
    this.probe.inject(fault);
    this.#healIfHurt();
  }

  clearNotices(): void {
    this.probe.log.clearNotices();
    this.#changed();
  }

  async close(): Promise<void> {
    clearInterval(this.#timer);
    this.probe.bus = 'instant';
    await this.session.close();
  }

  /** A real panel is healed all the time. Here that would only bury the app's own writes. */
  #healIfHurt(): void {
    this.#output.setHealing(this.#healing && this.probe.healed !== undefined);
  }

  #changed(): void {
    this.#view = undefined;
    this.#options.onChange();
  }
}
