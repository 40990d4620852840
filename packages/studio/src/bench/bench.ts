import { type DeviceEvent, listModules, type ModulePlugin, type Transport } from '@nematic/display';
import type { DisplayOptions } from '@nematic/renderer';
import { copySettings, resolveModule } from '@nematic/runtime/host';
import { createElement, Fragment, type ReactElement } from 'react';
import type { Setup } from '../server/views.js';
import { BUSES, type BusName } from './bus-speeds.js';
import { Station } from './station.js';

const MAX_PANELS = 6;

export interface BenchOptions extends DisplayOptions {
  /** The app's name, for the page. */
  readonly app: string;
  /** The module to start with, and the real panel that follows it, if any. */
  readonly plugin: ModulePlugin;
  readonly transport?: Transport;
  onChange(): void;
  onError(error: unknown): void;
}

/** The panels on show. Each runs its own copy of the app, and all get the same keys. */
export class Bench {
  readonly #options: BenchOptions;
  /** What can be picked. The first keeps its own driver and settings, in place of the catalogue's. */
  readonly #plugins: readonly ModulePlugin[];
  #stations: readonly Station[] = [];
  #setup: Setup | undefined;
  #app: ReactElement | undefined;
  #bus: BusName = 'instant';
  #healing = true;
  #lastId = 0;
  #starts = 0;

  constructor(options: BenchOptions) {
    this.#options = options;
    const others = listModules().filter(({ name }) => name !== options.plugin.module.name);
    this.#plugins = [options.plugin, ...others.map((module) => resolveModule({ module }))];
  }

  get stations(): readonly Station[] {
    return this.#stations;
  }

  /** The same object until something changes. */
  get setup(): Setup {
    this.#setup ??= {
      app: this.#options.app,
      modules: this.#plugins.map(({ module: { name, description, controller } }) => ({
        name,
        description,
        controller,
      })),
      panels: this.#stations.map(({ setup }) => setup),
      maxPanels: MAX_PANELS,
      buses: Object.entries(BUSES).map(([name, { label }]) => ({ name, label })),
      bus: this.#bus,
      healing: this.#healing,
    };
    return this.#setup;
  }

  async open(): Promise<void> {
    const { plugin, rotate, transport } = this.#options;
    this.#stations = [this.#createStation(plugin, rotate, transport)];
    await this.#stations[0].open();
  }

  find(id: number): Station | undefined {
    return this.#stations.find(({ setup }) => setup.id === id);
  }

  show(app: ReactElement | undefined): void {
    this.#app = app;
    if (!app) return;
    for (const { session } of this.#stations) session.root.render(createElement(Fragment, { key: this.#starts }, app));
  }

  restart(): void {
    this.#starts++;
    this.cancelInput();
    // On shared settings every panel would act on the same key, and two would flip a toggle back.
    for (const [at, { session }] of this.#stations.entries()) copySettings(session.root.display, at > 0);
    this.show(this.#app);
  }

  /** A touch belongs to one panel's dots. Everything else goes to all. */
  input(event: DeviceEvent, id?: number): void {
    for (const { session, setup } of this.#stations) {
      if (event.type !== 'touch' || setup.id === id) session.root.input(event);
    }
  }

  cancelInput(): void {
    for (const { session } of this.#stations) session.root.cancelInput();
  }

  /** Adds a panel, or puts it in another's place. The app starts again on all, or the same keys would part them. */
  async place(name: string, replacedId?: number): Promise<void> {
    const plugin = this.#plugins.find(({ module }) => module.name === name);
    const replaced = replacedId === undefined ? undefined : this.find(replacedId);
    const allowed = replacedId === undefined ? this.#stations.length < MAX_PANELS : replaced && !replaced.setup.wired;
    if (!plugin || !allowed) return;
    const station = this.#createStation(plugin, plugin.module.cells ? 0 : this.#options.rotate);
    const kept = this.#stations.map((other) => (other === replaced ? station : other));
    this.#stations = replaced ? kept : [...kept, station];
    this.#changed();
    // The old copy lets go of what it holds, such as a port, before the new one starts.
    await replaced?.close();
    if (!this.#stations.includes(station)) return;
    this.restart();
    await station.open();
  }

  async remove(id: number): Promise<void> {
    const station = this.find(id);
    if (!station || station.setup.wired || this.#stations.length === 1) return;
    const ownedSettings = station === this.#stations[0];
    this.#stations = this.#stations.filter((other) => other !== station);
    this.#changed();
    await station.close();
    if (ownedSettings) this.restart();
  }

  configure({ bus = this.#bus, healing = this.#healing }: { bus?: BusName; healing?: boolean }): void {
    this.#bus = bus;
    this.#healing = healing;
    for (const station of this.#stations) station.configure(bus, healing);
    this.#changed();
  }

  async close(): Promise<void> {
    const stations = this.#stations;
    this.#stations = [];
    await Promise.all(stations.map((station) => station.close()));
  }

  #createStation(plugin: ModulePlugin, rotate: DisplayOptions['rotate'], transport?: Transport): Station {
    const { onChange, onError } = this.#options;
    const id = ++this.#lastId;
    const onInput = (event: DeviceEvent): void => this.input(event, id);
    const station = new Station(plugin, { id, rotate, transport, onChange, onError, onInput });
    station.configure(this.#bus, this.#healing);
    return station;
  }

  #changed(): void {
    this.#setup = undefined;
    this.#options.onChange();
  }
}
