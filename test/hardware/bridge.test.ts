import { Writes } from '@nematic/display';
import { beforeAll, describe, expect, it } from 'vitest';
import { AvrBoard } from './bridge/avr-board.js';
import { describeBridge, expectShown, turn } from './bridge/behaviours.js';
import { createBench } from './bridge/bench.js';
import { compileSketch } from './bridge/compile-sketch.js';
import { A2, A3, A4 } from './bridge/panel.js';

let uno: ReturnType<typeof compileSketch>;
beforeAll(() => {
  uno = compileSketch('uno');
});
const createBoard = (wires) => new AvrBoard(uno.flash, wires);

describeBridge(createBoard);

describe('the sketch', () => {
  it('builds for an Uno and a Nano with no warning of its own, and leaves a quarter of the RAM', () => {
    for (const { log } of [uno, compileSketch('nano:cpu=atmega328')]) {
      expect(log).not.toMatch(/(bridge\.ino|sketch\/\w+\.h).*warning/);
      expect(Number(/Global variables use (\d+)/.exec(log)[1])).toBeLessThanOrEqual(1536);
    }
  });

  it("runs its serial port at the host's default speed", async () => {
    const { board, open } = createBench(createBoard, 'pc0802');
    await open();
    expect(board.baud).toBe(500_000);
  });

  it('makes one press of a bouncing key, and none of a spike', async () => {
    const { board, cable, events, open } = createBench(createBoard, 'pc0802');
    await open();
    for (const [at, ms] of [4, 30, 1, 2, 3, 1, 40, 2, 1, 40].entries()) {
      board.ground(A4, at % 2 === 0);
      await cable.run(ms);
    }
    expect(events).toEqual(['+select', '-select']);
  });

  it('misses no step of 250 a second, and no serial byte, while it draws 320x240 dots', async () => {
    const bench = createBench(createBoard, 'pg320240');
    await bench.open();
    await expectShown(bench, 1);
    const writes = new Writes();
    writes.command(1, 0x46, 0);
    for (const byte of [0, 0]) writes.data(1, byte, 0);
    writes.command(1, 0x42, 0);
    for (let at = 0; at < 9600; at++) writes.data(1, at, 0);
    const sending = bench.transport.send(writes);
    await turn(bench, A2, A3, 30);
    await bench.cable.until(sending);
    expect(bench.events).toEqual(new Array(30).fill('cw'));
    expect(bench.board.overruns).toBe(0);
  });

  it('writes one chip while the other is busy', async () => {
    const timeOf = async (chipsAt) => {
      const { cable, open, send } = createBench(createBoard, 'pg12864wrm');
      await open();
      const writes = new Writes();
      for (let at = 0; at < 200; at++) writes.data(chipsAt(at), at, 1000);
      const startMs = cable.nowMs;
      await send(writes);
      return cable.nowMs - startMs;
    };
    expect((await timeOf((at) => 1 + (at % 2))) / (await timeOf(() => 1))).toBeLessThan(0.6);
  });
});
