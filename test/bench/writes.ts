import { findModule, type Module } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import type { Bitmap } from '@nematic/graphics';
import { fullRefresh } from '../scenes/full-refresh.js';
import { overlapRatio } from '../scenes/overlap.js';
import { play } from '../scenes/play.js';
import {
  FIRST_MEASURED,
  OTHER_128X64,
  readPictures,
  SCENES,
  SCENES_128X64,
  type Scene,
  sumFrom,
} from '../scenes/scenes.js';

/** The quickest round counts: the first ones warm the compiler up, and other processes only ever add time. */
const ROUNDS = 8;

/** Every figure is a total over pictures 11 to 30. */
export interface Measured {
  readonly module: string;
  readonly scene: string;
  readonly writes: number;
  readonly fullRefresh: number;
  /** The time spent in the driver's `update`. */
  readonly planningMs: number;
  /** The bus time of full refreshes, less that of our writes, at default timing. */
  readonly busSavedMs: number;
}

export interface WritesReport {
  readonly scenes: (Measured & Scene)[];
  /** By controller: the geometric mean, over the scenes that the peer can show, of its writes divided by ours. */
  readonly timesFewerThanPeer: Record<string, { peer: string; times: number }>;
  /** The 128x64 scenes on the controllers that have no budgets. */
  readonly otherControllers: Measured[];
  /** By module: the time of a full repaint, as a share of the time with one chip at a time. */
  readonly overlap: Record<string, number>;
}

function planningMs(module: Module, pictures: readonly Bitmap[]): number {
  const rounds = Array.from({ length: ROUNDS }, () => {
    const driver = createDriver(module);
    for (const picture of pictures.slice(0, FIRST_MEASURED)) driver.update({ picture });
    const start = performance.now();
    for (const picture of pictures.slice(FIRST_MEASURED)) driver.update({ picture });
    return performance.now() - start;
  });
  return Math.min(...rounds);
}

function measure(name: string, scene: Scene): Measured {
  const module = findModule(name);
  const pictures = readPictures(scene);
  const count = pictures.length - FIRST_MEASURED;
  const { writes, busNs } = play(module, pictures);
  const full = fullRefresh(module);
  return {
    module: name,
    scene: scene.scene,
    writes: sumFrom(FIRST_MEASURED, writes),
    fullRefresh: count * full.writes,
    planningMs: planningMs(module, pictures),
    busSavedMs: (count * full.busNs - sumFrom(FIRST_MEASURED, busNs)) / 1e6,
  };
}

/** Plays every scene, checking each picture on the emulator, and returns the figures as plain data. */
export function measureWrites(): WritesReport {
  const scenes = SCENES.map((scene) => ({ ...scene, ...measure(scene.module, scene) }));
  const compared = scenes.flatMap(({ module, peer, writes }) =>
    peer ? [{ controller: findModule(module).controller, peer: peer.name, log: Math.log(peer.writes / writes) }] : [],
  );
  const timesFewerThanPeer: WritesReport['timesFewerThanPeer'] = {};
  for (const { controller, peer } of compared) {
    const logs = compared.filter((other) => other.controller === controller).map(({ log }) => log);
    timesFewerThanPeer[controller] = { peer, times: Math.exp(sumFrom(0, logs) / logs.length) };
  }
  return {
    scenes,
    timesFewerThanPeer,
    otherControllers: OTHER_128X64.flatMap((name) => SCENES_128X64.map((scene) => measure(name, scene))),
    overlap: Object.fromEntries(['pg12864wrm', 'pc4004'].map((name) => [name, overlapRatio(findModule(name))])),
  };
}
