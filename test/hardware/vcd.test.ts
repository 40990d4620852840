import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BusClock, findModule, withSettings } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { traceToVcd } from '@nematic/emulator';
import { describe, expect, it, onTestFinished } from 'vitest';
import { noisePicture } from './bridge/bench.js';

const MAX_WRITES = 1500;

/** The start of what the driver sends for a first frame. */
function traceOf(name, settings = {}) {
  const module = withSettings(findModule(name), settings);
  const strobes = [];
  const write = (chips, isData, byte, timeNs) => strobes.push({ chips, isData, byte, timeNs });
  new BusClock(module).play(createDriver(module).update({ picture: noisePicture(module, 1) }), { write });
  return { module: name, settings, strobes: strobes.slice(0, MAX_WRITES), frames: [] };
}

/** The numbers in the annotations that a sigrok decoder gives. */
function sigrok(vcd, decoder, annotation) {
  const folder = mkdtempSync(join(tmpdir(), 'nematic-vcd-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'pins.vcd'), vcd);
  const args = ['-I', 'vcd:downsample=25', '-i', join(folder, 'pins.vcd'), '-P', decoder, '-A', annotation];
  // The parallel decoder aborts on exit, after it has printed all, so the status says nothing.
  const { error, stdout } = spawnSync('sigrok-cli', args, { encoding: 'utf8', cwd: folder });
  if (error) throw new Error('Cannot run sigrok-cli. Run scripts/install-hardware-tools.sh.', { cause: error });
  return [...stdout.matchAll(/: ([\da-f]+)$/gim)].map(([, hex]) => Number.parseInt(hex, 16));
}

/** The word on these lines at each edge of a strobe but the last, which the decoder leaves out. */
function parallel(vcd, clock, edge, lines) {
  const channels = lines.map((line, bit) => `d${bit}=${line}`).join(':');
  return sigrok(vcd, `parallel:clk=${clock}:${channels}:clock_edge=${edge}`, 'parallel=items');
}

const DATA = ['D0', 'D1', 'D2', 'D3', 'D4', 'D5', 'D6', 'D7'];
const bytesOf = (strobes) => strobes.map(({ byte }) => byte);

describe('sigrok-cli finds the writes of a trace in its VCD', () => {
  it('on the 6800 bus of a KS0108, with RS and the selects', () => {
    const trace = traceOf('pg12864wrm');
    const [vcd, strobes] = [traceToVcd(trace), trace.strobes.slice(0, -1)];
    expect(parallel(vcd, 'E', 'falling', DATA)).toEqual(bytesOf(strobes));
    const addresses = strobes.map(({ chips, isData }) => chips + (isData ? 4 : 0));
    expect(parallel(vcd, 'E', 'falling', ['CS1', 'CS2', 'RS'])).toEqual(addresses);
  });

  it('on four bits, for each E of a 40x4', () => {
    const trace = traceOf('pc4004', { busWidth: 4 });
    for (const [chip, enable] of ['E', 'E2'].entries()) {
      const own = trace.strobes.filter(({ chips }) => chips & (1 << chip)).slice(0, -1);
      const words = own.map(({ byte, isData }) => (byte >> 4) + (isData ? 16 : 0));
      expect(parallel(traceToVcd(trace), enable, 'falling', [...DATA.slice(4), 'RS'])).toEqual(words);
    }
  });

  it('on the 8080 bus of an S1D13700, where A0 is high for a command', () => {
    const trace = traceOf('pg320240');
    const [vcd, strobes] = [traceToVcd(trace), trace.strobes.slice(0, -1)];
    expect(parallel(vcd, 'WR', 'rising', DATA)).toEqual(bytesOf(strobes));
    expect(parallel(vcd, 'WR', 'rising', ['RS'])).toEqual(strobes.map(({ isData }) => (isData ? 0 : 1)));
  });

  it('on SPI, with D/C steady for each byte', () => {
    const trace = traceOf('ssd1306-128x64');
    const on = (line) => sigrok(traceToVcd(trace), `spi:clk=SCK:mosi=${line}:cs=CS`, 'spi=mosi-data');
    expect(on('MOSI')).toEqual(bytesOf(trace.strobes));
    expect(on('DC')).toEqual(trace.strobes.map(({ isData }) => (isData ? 0xff : 0)));
  });

  it("in the ST7920's serial mode", () => {
    const trace = traceOf('st7920-128x64');
    const decoder = 'spi:clk=SCK:mosi=MOSI:cs=CS:cs_polarity=active-high:cpol=1:cpha=1';
    const expected = trace.strobes.flatMap(({ isData, byte }) => [isData ? 0xfa : 0xf8, byte & 0xf0, (byte % 16) * 16]);
    expect(sigrok(traceToVcd(trace, { bus: 'spi' }), decoder, 'spi=mosi-data')).toEqual(expected);
  });

  it('on I2C, after the address and a control byte', () => {
    const trace = traceOf('ssd1306-128x64');
    const expected = trace.strobes.flatMap(({ isData, byte }, at) =>
      isData === trace.strobes[at - 1]?.isData ? [byte] : [0x3c, isData ? 0x40 : 0, byte],
    );
    const found = sigrok(traceToVcd(trace, { bus: 'i2c' }), 'i2c:scl=SCL:sda=SDA', 'i2c=address-write:data-write');
    expect(found).toEqual(expected);
  });
});
