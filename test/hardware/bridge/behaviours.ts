import { Writes } from '@nematic/display';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { type BenchOptions, createBench, createNoise, noisePicture } from './bench.js';
import type { CreateBoard } from './board.js';
import { A0, A1, A2, A3, A4, A5 } from './panel.js';

type Bench = ReturnType<typeof createBench>;

const SCATTERED = { rs: 'A5', e: 7, e2: 'A0', d0: 13, d1: 2, d2: 'A3', d3: 8, d4: 3, d5: 12, d6: 'A1', d7: 5 };
const BOARDS: [string, BenchOptions][] = [
  ['pg12864wrm', {}],
  ['pg12864lru', { settings: { reverseChips: true, waitUs: 60, clockKhz: 50 } }],
  ['ks0108-128x64', { settings: { select: 'one-line' } }],
  ['ks0108-192x64', {}],
  ['ks0108-192x64', { settings: { select: 'encoded' } }],
  ['pc0802', {}],
  ['pc4004', {}],
  [
    'pc4004',
    {
      wiring: { pins: SCATTERED },
      wires: { RS: A5, E: 7, E2: A0, D0: 13, D1: 2, D2: A3, D3: 8, D4: 3, D5: 12, D6: A1, D7: 5 },
    },
  ],
  ['pg320240', {}],
  ['st7920-128x64', {}],
];

export async function expectShown({ module, panel, show }: Bench, seed: number): Promise<void> {
  const picture = noisePicture(module, seed);
  await show(picture);
  expect(panel.faults).toEqual([]);
  expect(panel.emulator.picture().toArt()).toBe(picture.toArt());
}

/** Turns the encoder by whole cycles, clockwise if `first` is its line A. */
export async function turn({ board, cable }: Bench, first: number, second: number, cycles = 1): Promise<void> {
  for (let edge = 0; edge < 4 * cycles; edge++) {
    board.ground(edge % 2 === 0 ? first : second, edge % 4 < 2);
    await cable.run(1);
  }
}

async function press({ board, cable }: Bench, pin: number): Promise<void> {
  for (const closed of [true, false]) {
    board.ground(pin, closed);
    await cable.run(25);
  }
}

/** What holds for the model of the board and for the compiled sketch alike. */
export function describeBridge(createBoard: CreateBoard): void {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
  const opened = async (name: string, options?: BenchOptions): Promise<Bench> => {
    const bench = createBench(createBoard, name, options);
    await bench.open();
    return bench;
  };

  describe('the bus', () => {
    it.each(BOARDS)('draws on %s within the datasheet, given %j', async (name, options) => {
      const bench = await opened(name, options);
      await expectShown(bench, 1);
      await expectShown(bench, 2);
      expect(bench.panel.resets).toBe(bench.module.bus.resetUs === undefined ? 0 : 1);
      expect(bench.board.overruns).toBe(0);
    });

    it('sends nothing twice, and stays connected, through waits of seconds', async () => {
      const { cable, send, panel, losses } = await opened('pg12864wrm');
      const writes = new Writes();
      for (let left = 4; left > 0; left--) writes.command(1, 0x3f, 500_000);
      writes.command(1, 0x3e, 0);
      const before = { nowMs: cable.nowMs, sent: cable.sent };
      await send(writes);
      expect(cable.nowMs - before.nowMs).toBeGreaterThanOrEqual(2000);
      expect(cable.sent - before.sent).toBeLessThan(30);
      expect({ writes: String(panel.latched), losses }).toEqual({ writes: String(writes), losses: [] });
    });

    it.each([false, true])('switches the backlight, which starts lit (active low: %s)', async (backlightActiveLow) => {
      const { cable, transport, panel } = await opened('pc0802', { wiring: { backlightActiveLow } });
      const isLit = (): boolean => ((panel.levels >> A1) & 1) !== Number(backlightActiveLow);
      expect(isLit()).toBe(true);
      await cable.until(transport.setBacklight?.(false) ?? Promise.resolve());
      expect(isLit()).toBe(false);
    });
  });

  describe('inputs', () => {
    it('come from the standard pins', async () => {
      const bench = await opened('pg12864wrm');
      await turn(bench, A2, A3, 2);
      await press(bench, A4);
      await turn(bench, A3, A2);
      await press(bench, A5);
      expect(bench.events).toEqual(['cw', 'cw', '+select', '-select', 'ccw', '+back', '-back']);
    });

    it('count from the moment that the bridge is open, on the pins that the wiring names', async () => {
      const wiring = {
        keys: { up: 2, right: 'D13' },
        encoder: { a: 4, b: 'A0', transitions: 2, reverse: true },
      } as const;
      const bench = await opened('pc0802', { wiring });
      await turn(bench, 4, A0);
      for (const pin of [2, 13, A4]) await press(bench, pin);
      expect(bench.events).toEqual(['ccw', 'ccw', '+up', '-up', '+right', '-right']);
    });

    it('all arrive although every status that told of them was lost', async () => {
      const bench = await opened('pg12864wrm');
      const { cable } = bench;
      cable.toHost = () => [];
      await turn(bench, A2, A3, 3);
      await press(bench, A4);
      cable.toHost = (byte) => [byte];
      await cable.run(250);
      expect(bench.events).toEqual(['cw', 'cw', 'cw', '+select', '-select']);
    });
  });

  describe('a bad link', () => {
    const cases = ['pg12864wrm', 'pc4004', 's1d13700-240x128'].flatMap((name) =>
      [1, 2].map((seed) => ({ name, seed })),
    );
    it.each(cases)('costs $name no write and doubles none (seed $seed)', async ({ name, seed }) => {
      const bench = createBench(createBoard, name);
      const [toBoard, toHost] = [createNoise(seed, 300), createNoise(-seed, 60)];
      Object.assign(bench.cable, { toBoard, toHost });
      await bench.open();
      for (let frame = 0; toBoard.hits < 12 || toHost.hits < 12; frame++) await expectShown(bench, frame);
      expect(String(bench.panel.latched)).toBe(String(bench.sent));
      expect({ events: bench.events, losses: bench.losses }).toEqual({ events: [], losses: [] });
    });

    it('that loses every answer for a while has the packets sent again, but executed once', async () => {
      const bench = await opened('pc0802');
      const { cable } = bench;
      const deafUntilMs = cable.nowMs + 400;
      cable.toHost = (byte) => (cable.nowMs < deafUntilMs ? [] : [byte]);
      await expectShown(bench, 1);
      expect(String(bench.panel.latched)).toBe(String(bench.sent));
    });
  });

  describe('a board that resets', () => {
    it('is reported once, lets go of its keys, and works again when reopened', async () => {
      const bench = await opened('pg12864wrm');
      await expectShown(bench, 1);
      bench.board.ground(A4, true);
      await bench.cable.run(30);
      bench.cable.resetBoard();
      await bench.cable.run(600);
      expect(bench.losses).toEqual([expect.stringContaining('was reset')]);
      expect(bench.events).toEqual(['+select', '-select']);
      await bench.transport.close();
      await bench.open();
      await expectShown(bench, 2);
    });

    it('in the middle of a frame fails that send, and executes none of what is still on its way', async () => {
      const bench = await opened('pg12864wrm');
      let writesAtReset = 0;
      setTimeout(() => {
        bench.cable.resetBoard();
        writesAtReset = bench.panel.latched.length;
      }, 15);
      await expect(bench.show(noisePicture(bench.module, 1))).rejects.toThrow('was reset');
      expect({ writes: bench.panel.latched.length, losses: bench.losses }).toEqual({
        writes: writesAtReset,
        losses: [],
      });
    });

    it('not at all is taken over from a process that was killed in the middle of a packet', async () => {
      const bench = await opened('pc4004');
      setTimeout(() => bench.transport.close(), 3);
      await expect(bench.show(noisePicture(bench.module, 1))).rejects.toThrow('closed');
      bench.cable.resetsOnOpen = false;
      await bench.open();
      await expectShown(bench, 2);
    });
  });
}
