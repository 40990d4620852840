import { type DeviceEvent, findModule, type Module, type Setting, Writes, withSettings } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { createRandom } from '@nematic/emulator';
import { Bitmap } from '@nematic/graphics';
import { connectBridge } from '../../../packages/hardware/src/bridge/bridge-transport.js';
import type { BridgeWiring } from '../../../packages/hardware/src/bridge/bridge-wiring.js';
import type { CreateBoard } from './board.js';
import { Cable, type Noise } from './cable.js';
import { Panel, type Wires } from './panel.js';

export interface BenchOptions {
  readonly settings?: Record<string, Setting>;
  readonly wiring?: Omit<BridgeWiring, 'type'>;
  /** Where the module really is. Default: on the standard pins. */
  readonly wires?: Wires;
}

/** The real host code, a cable, a board and a module. It needs fake timers. */
export function createBench(createBoard: CreateBoard, name: string, { settings, wiring, wires }: BenchOptions = {}) {
  const cable = new Cable();
  const given = withSettings(findModule(name), settings);
  const { module, transport } = connectBridge(given, { type: 'bridge', ...wiring }, cable.open);
  const panel = new Panel(module, wires);
  const board = createBoard({ transmit: (byte) => cable.transmit(byte), drive: (...pins) => panel.drive(...pins) });
  cable.board = board;
  const driver = createDriver(module);
  const sent = new Writes();
  const events: string[] = [];
  const losses: string[] = [];
  const host = {
    input: (event: DeviceEvent) => void events.push(wordFor(event)),
    lost: ({ message }: Error) => void losses.push(message),
  };
  const send = (writes: Writes): Promise<void> => {
    sent.append(writes);
    return cable.until(transport.send(writes));
  };
  const open = (): Promise<void> => {
    driver.reset();
    return cable.until(transport.open(host));
  };
  const show = (picture: Bitmap): Promise<void> => send(driver.update({ picture }));
  return { module, transport, cable, board, panel, sent, events, losses, open, send, show };
}

export function wordFor(event: DeviceEvent): string {
  if (event.type === 'button') return `${event.down ? '+' : '-'}${event.button}`;
  return event.type === 'turn' ? event.direction : event.type;
}

/** Random dots that the module can show exactly: on a character module, cells of six patterns. */
export function noisePicture({ width, height, cells }: Module, seed: number): Bitmap {
  const random = createRandom(seed);
  const picture = new Bitmap(width, height);
  const dots = (count: number): boolean[] => Array.from({ length: count }, () => random(2) === 1);
  const patterns = Array.from({ length: 6 }, () => dots(40));
  const [tileWidth, tileHeight] = cells ? [5, 8] : [width, height];
  for (let top = 0; top < height; top += tileHeight) {
    for (let left = 0; left < width; left += tileWidth) {
      const tile = cells ? patterns[random(patterns.length)] : dots(width * height);
      for (const [at, on] of tile.entries()) picture.set(left + (at % tileWidth), top + Math.floor(at / tileWidth), on);
    }
  }
  return picture;
}

/** Drops, changes, zeroes or adds one byte in `oneIn`, and counts how often. */
export function createNoise(seed: number, oneIn: number): Noise & { hits: number } {
  const random = createRandom(seed);
  const noise = (byte: number): number[] => {
    if (random(oneIn) !== 0) return [byte];
    noise.hits++;
    return [[], [byte ^ (1 << random(8))], [random(256)], [0], [byte, random(256)]][random(5)];
  };
  noise.hits = 0;
  return noise;
}
