import { type Driver, HEAL_STEPS, type ModulePlugin, type Transport, type Writes } from '@nematic/display';
import { createRandom, injectFault } from '@nematic/emulator';
import { Bitmap } from '@nematic/graphics';
import { EmulatedPanel } from '@nematic/runtime/host';
import { type BusName, timeWrites } from './bus-speeds.js';
import { Film } from './film.js';
import { paceWrites } from './pace-writes.js';
import { rewrittenDots } from './rewritten-dots.js';
import { TraceRecording } from './trace-recording.js';
import { TrafficLog } from './traffic-log.js';

export type Fault = 'noise' | 'power-cycle';

/** Two cycles mend any damage. */
const STEPS_TO_HEAL = 2 * HEAL_STEPS;
/** One stray strobe often lands where nobody sees it. */
const STROBES_IN_A_BURST = 24;

export interface ProbeListener {
  onChange(): void;
  onHealed(): void;
}

/** An emulated panel at the end of a simulated bus, with instruments attached. */
export class Probe implements Transport {
  readonly panel: EmulatedPanel;
  readonly log = new TrafficLog();
  readonly recording: TraceRecording;
  readonly film: Film;
  bus: BusName = 'instant';
  rewritten: Bitmap;
  readonly #plugin: ModulePlugin;
  readonly #listener: ProbeListener;
  readonly #random = createRandom(1);
  /** The last list that the driver made for a frame, as against for healing. */
  #frameWrites: Writes | undefined;
  #stepsLeft = 0;

  constructor(plugin: ModulePlugin, listener: ProbeListener) {
    this.#plugin = plugin;
    this.#listener = listener;
    this.recording = new TraceRecording(plugin);
    this.film = new Film(plugin.module);
    this.rewritten = new Bitmap(plugin.module.width, plugin.module.height);
    this.panel = new EmulatedPanel(plugin, {
      onInstruction: (text, chips) => this.log.instruction(text, chips),
      onViolation: ({ kind, message }) => this.log.notice(kind, message),
      onChange: () => {
        this.sample();
        listener.onChange();
      },
    });
  }

  /** From 0 to 1 after a fault, and undefined on a healthy panel. */
  get healed(): number | undefined {
    return this.#stepsLeft > 0 ? 1 - this.#stepsLeft / STEPS_TO_HEAL : undefined;
  }

  /** Wraps the driver that feeds this panel, so that its frames and healing steps are seen. */
  observe(driver: Driver): Driver {
    return {
      update: (frame) => {
        this.#frameWrites = driver.update(frame);
        this.recording.add(frame, this.#frameWrites.length);
        return this.#frameWrites;
      },
      heal: () => {
        this.#frameWrites = undefined;
        if (this.#stepsLeft > 0 && --this.#stepsLeft === 0) this.#listener.onHealed();
        this.#listener.onChange();
        return driver.heal();
      },
      reset: () => driver.reset(),
      get flashing() {
        return driver.flashing;
      },
    };
  }

  /** Films the glass, and tells whether it has changed. */
  sample(): boolean {
    return this.film.add(this.panel.picture(), this.panel.backlight);
  }

  inject(fault: Fault): void {
    const [kind, count] = fault === 'noise' ? (['stray-strobe', STROBES_IN_A_BURST] as const) : [fault, 1];
    for (let at = 0; at < count; at++) injectFault(this.panel.emulator, this.#plugin.module, kind, this.#random);
    this.#stepsLeft = STEPS_TO_HEAL;
    this.sample();
    this.#listener.onChange();
  }

  async send(writes: Writes): Promise<void> {
    const { module } = this.#plugin;
    const { bus, panel, log } = this;
    const { landNs, totalNs } = timeWrites(module, bus, writes);
    const isFrame = writes === this.#frameWrites;
    const before = panel.emulator.picture();
    if (isFrame) log.startFrame();
    const hurried = (): boolean => this.bus === 'instant' || this.bus !== bus;
    await paceWrites(writes, landNs, (slice) => panel.send(slice), hurried);
    if (isFrame) log.endFrame({ writes: writes.length, busUs: totalNs / 1000 });
    this.rewritten = rewrittenDots(module, before, panel.emulator.picture());
    this.#listener.onChange();
  }

  setBacklight(on: boolean): Promise<void> {
    return this.panel.setBacklight(on);
  }

  async open(): Promise<void> {}

  async close(): Promise<void> {}
}
