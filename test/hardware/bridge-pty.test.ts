import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findModule } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { connect } from '@nematic/hardware';
import { SerialPort } from 'serialport';
import { expect, it, onTestFinished, vi } from 'vitest';
import { AvrBoard } from './bridge/avr-board.js';
import { noisePicture, wordFor } from './bridge/bench.js';
import { compileSketch } from './bridge/compile-sketch.js';
import { A4, Panel } from './bridge/panel.js';

const BYTE_NS = 20_000;
const BYTES_PER_STEP = 250;
const PATIENCE = { timeout: 30_000 };

/** Two pseudo-terminals, joined back to back. */
async function ptyPair() {
  const folder = mkdtempSync(join(tmpdir(), 'nematic-pty-'));
  const ends = ['host', 'board'].map((name) => join(folder, name));
  const socat = spawn(
    'socat',
    ends.map((end) => `pty,raw,echo=0,link=${end}`),
  );
  onTestFinished(() => {
    socat.kill();
    rmSync(folder, { recursive: true, force: true });
  });
  await once(socat, 'spawn');
  await vi.waitUntil(() => ends.every(existsSync), PATIENCE);
  return { port: ends[0], far: ends[1], unplug: () => socat.kill() };
}

/** Runs the compiled sketch behind a serial port, a few milliseconds at each turn of the event loop. */
function plugIn(path, panel) {
  const { flash } = compileSketch('uno');
  const port = new SerialPort({ path, baudRate: 500_000 });
  const [incoming, outgoing] = [[], []];
  const board = new AvrBoard(flash, {
    transmit: (byte) => outgoing.push(byte),
    drive: (...pins) => panel.drive(...pins),
  });
  port.on('data', (bytes) => incoming.push(...bytes));
  let timeNs = 0;
  const timer = setInterval(() => {
    for (let left = BYTES_PER_STEP; left > 0; left--) {
      timeNs += BYTE_NS;
      board.runUntil(timeNs);
      if (incoming.length > 0) board.receive(incoming.shift());
    }
    if (outgoing.length > 0) port.write(outgoing.splice(0));
  }, 5);
  const switchOff = () => {
    clearInterval(timer);
    return new Promise((resolve) => port.close(resolve));
  };
  onTestFinished(switchOff);
  return { board, switchOff };
}

it('draws, hears a key, and names a busy, lost and missing port, through the real serialport', async () => {
  const { port, far, unplug } = await ptyPair();
  const wire = () => connect(findModule('pg12864wrm'), { version: 1, bus: { type: 'bridge', port } });
  const { module, transport } = wire();
  onTestFinished(() => transport.close());
  const panel = new Panel(module);
  const { board, switchOff } = plugIn(far, panel);
  const heard = [];
  const host = { input: (event) => heard.push(wordFor(event)), lost: ({ message }) => heard.push(message) };

  await transport.open(host);
  const picture = noisePicture(module, 1);
  await transport.send(createDriver(module).update({ picture }));
  expect(panel.faults).toEqual([]);
  expect(panel.emulator.picture().toArt()).toBe(picture.toArt());

  board.ground(A4, true);
  await vi.waitFor(() => expect(heard).toEqual(['+select']), PATIENCE);
  await expect(wire().transport.open(host)).rejects.toThrow('another program is using it');

  await switchOff();
  unplug();
  await vi.waitFor(() => expect(heard).toEqual(['+select', '-select', expect.stringContaining('USB cable')]), PATIENCE);
  await transport.close();
  await vi.waitUntil(() => !existsSync(port), PATIENCE);
  await expect(transport.open(host)).rejects.toThrow('there is no such port');
});
