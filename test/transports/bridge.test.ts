import { Writes } from '@nematic/display';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { describeBridge, expectShown } from '../hardware/bridge/behaviours.js';
import { createBench, noisePicture } from '../hardware/bridge/bench.js';
import { ModelBoard } from '../hardware/bridge/model-board.js';

const createBoard = (wires) => new ModelBoard(wires);

describeBridge(createBoard);

async function opened(name) {
  const bench = createBench(createBoard, name);
  await bench.open();
  return bench;
}

describe('the encoding of writes', () => {
  it('carries any list unchanged', async () => {
    const run = fc.record({
      turns: fc.array(fc.integer({ min: 1, max: 7 }), { minLength: 1, maxLength: 3 }),
      bytes: fc.array(fc.constantFrom(0, 0x10, 0xf0, 0x5a), { minLength: 1, maxLength: 3 }),
      busy: fc.array(fc.constantFrom(0, 20, 300), { minLength: 1, maxLength: 2 }),
      isData: fc.boolean(),
      length: fc.oneof(fc.integer({ min: 1, max: 8 }), fc.integer({ min: 110, max: 300 })),
    });
    const { send, sent, panel } = await opened('ks0108-192x64');
    for (const runs of fc.sample(fc.array(run, { maxLength: 8 }), { seed: 1, numRuns: 40 })) {
      const writes = new Writes();
      for (const { turns, bytes, busy, isData, length } of runs) {
        const pick = (list, at) => list[at % list.length];
        for (let at = 0; at < length; at++) writes.push(pick(turns, at), isData, pick(bytes, at), pick(busy, at));
      }
      await send(writes);
    }
    expect(sent.length).toBeGreaterThan(5000);
    expect(String(panel.latched)).toBe(String(sent));
  });

  it.each(['pg12864wrm', 'ks0108-192x64', 'pc4004', 'pg320240'])('costs %s about a byte a write', async (name) => {
    const bench = await opened(name);
    await expectShown(bench, 1);
    const before = { bytes: bench.cable.sent, writes: bench.sent.length };
    await expectShown(bench, 2);
    expect((bench.cable.sent - before.bytes) / (bench.sent.length - before.writes)).toBeLessThan(1.25);
  });
});

describe('opening', () => {
  it.each([
    ['says nothing', () => [], /does not answer\. Flash .*bridge\.ino.*BAUD is 500000/],
    [
      'runs another sketch',
      () => [...Buffer.from('Hello\r\n')],
      /sends something other than the bridge protocol\. Flash/,
    ],
  ])('a board that %s says so, and leaves the port closed', async (_, toHost, message) => {
    const { cable, open, losses } = createBench(createBoard, 'pc0802');
    cable.toHost = toHost;
    await expect(open()).rejects.toThrow(message);
    expect({ isOpen: cable.isOpen, losses, timers: vi.getTimerCount() }).toEqual({
      isOpen: false,
      losses: [],
      timers: 0,
    });
  });

  it('a board with another version of the protocol names both', async () => {
    const { open } = createBench((wires) => new ModelBoard(wires, 2), 'pc0802');
    await expect(open()).rejects.toThrow(/speaks version 2 of the bridge protocol, not 1\. Flash/);
  });

  it('can be cut short by closing', async () => {
    const { cable, open, transport } = createBench(createBoard, 'pc0802');
    void Promise.resolve().then(() => transport.close());
    await expect(open()).rejects.toThrow('closed');
    expect({ isOpen: cable.isOpen, timers: vi.getTimerCount() }).toEqual({ isOpen: false, timers: 0 });
  });
});

describe('an open bridge', () => {
  it('stays up while idle, and reports a board that falls silent once', async () => {
    const { cable, losses, send } = await opened('pc0802');
    await cable.run(5000);
    expect(losses).toEqual([]);
    cable.toHost = () => [];
    await cable.run(5000);
    expect(losses).toEqual(['The board on the cable stopped answering. Check its USB cable.']);
    await expect(send(new Writes())).rejects.toThrow('stopped answering');
  });

  it('gives up on a link that damages every packet', async () => {
    const { cable, module, show } = await opened('pc0802');
    cable.toBoard = (byte) => [byte & 0x7f];
    await expect(show(noisePicture(module, 1))).rejects.toThrow('only damaged packets');
  });

  it('passes on the loss of the port, but not its own closing', async () => {
    const [unplugged, closed] = [await opened('pc0802'), await opened('pc0802')];
    unplugged.cable.listener.lost(new Error('Gone.'));
    const { lost } = closed.cable.listener;
    await closed.transport.close();
    lost(new Error('Gone.'));
    await closed.transport.close();
    expect([unplugged.losses, closed.losses, vi.getTimerCount()]).toEqual([['Gone.'], [], 0]);
  });

  it('sends about one window again for one damaged byte, at a low speed too', async () => {
    const bytesFor = async (damagedAt) => {
      const bench = createBench(createBoard, 's1d13700-240x128', { wiring: { baud: 57_600 } });
      let count = 0;
      bench.cable.toBoard = (byte) => (++count === damagedAt ? [] : [byte]);
      await bench.open();
      await expectShown(bench, 1);
      return bench.cable.sent;
    };
    expect((await bytesFor(500)) - (await bytesFor(0))).toBeLessThan(1100);
  });

  it('never overfills a slow board, however late its answers come', async () => {
    const bench = createBench(createBoard, 'ks0108-192x64', { settings: { waitUs: 1000 } });
    bench.cable.latencyMs = 16;
    await bench.open();
    await expectShown(bench, 1);
    expect(bench.board.overruns).toBe(0);
  });
});
