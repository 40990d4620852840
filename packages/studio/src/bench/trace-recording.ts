import { BusClock, type Frame, type ModulePlugin } from '@nematic/display';
import { TraceWriter } from '@nematic/emulator';
import { type BusName, cycleNs } from './bus-speeds.js';

const MAX_FRAMES = 500;
const MAX_WRITES = 200_000;

/**
 * The latest frames that a driver was given. A trace is made by giving them to a new driver, so it always starts from
 * power-on, however much has been dropped. Until something is, its writes are the very ones that the panel got.
 */
export class TraceRecording {
  readonly #plugin: ModulePlugin;
  readonly #frames: { frame: Frame; writes: number; atMs: number }[] = [];
  #writes = 0;

  constructor(plugin: ModulePlugin) {
    this.#plugin = plugin;
  }

  add(frame: Frame, writes: number): void {
    this.#frames.push({ frame: copyFrame(frame), writes, atMs: performance.now() });
    this.#writes += writes;
    while (this.#frames.length > MAX_FRAMES || (this.#writes > MAX_WRITES && this.#frames.length > 1)) {
      this.#writes -= this.#frames.shift()?.writes ?? 0;
    }
  }

  toTrace(bus: BusName): string {
    const { module, createDriver } = this.#plugin;
    const driver = createDriver(module);
    const clock = new BusClock(module, cycleNs(module, bus));
    const writer = new TraceWriter(module);
    const poweredNs = clock.idleNs;
    for (const [at, { frame, atMs }] of this.#frames.entries()) {
      clock.restUntil(poweredNs + Math.round((atMs - this.#frames[0].atMs) * 1e6));
      clock.play(driver.update(at === 0 ? { ...frame, damage: undefined } : frame), writer);
      writer.frame();
    }
    return writer.toString();
  }
}

function copyFrame(frame: Frame): Frame {
  const { picture, dark, damage, cells, darkCells, cursor } = frame;
  return {
    ...frame,
    picture: picture.clone(),
    dark: dark?.clone(),
    damage: damage && { ...damage },
    cells: cells?.slice(),
    darkCells: darkCells?.slice(),
    cursor: cursor && { ...cursor },
  };
}
