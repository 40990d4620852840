import { parse } from 'node:path';
import type { Bench } from '../bench/bench.js';
import { glassGif } from '../glass/glass-gif.js';
import { glassPng } from '../glass/glass-png.js';
import type { Reply } from './page-files.js';

/** The picture, film or trace that a path such as `/save/1.png` asks of a panel. */
export function savedFile(bench: Bench, path: string): Reply | undefined {
  const [, id, format] = /^\/save\/(\d{1,9})\.(png|gif|trace)$/.exec(path) ?? [];
  const station = bench.find(Number(id));
  if (!station) return undefined;
  const { module } = station.plugin;
  const { panel, film, recording, bus } = station.probe;
  const fileName = `${parse(bench.setup.app).name}-${module.name}.${format}`.replace(/[^\w.-]+/g, '-');
  if (format === 'trace') return { fileName, type: 'text/plain; charset=utf-8', body: recording.toTrace(bus) };
  if (format === 'gif') return { fileName, type: 'image/gif', body: glassGif(module, film.frames()) };
  return { fileName, type: 'image/png', body: glassPng(module, panel.picture(), { lit: panel.backlight }) };
}
