import type { Emulator, Module, ModulePlugin, Violation } from '@nematic/display';
import { parseTrace, replayTrace, type Trace, traceToVcd } from '@nematic/emulator';
import { type Bitmap, decodeText, encodePbm, gunzipIfNeeded, NematicError } from '@nematic/graphics';
import { printable, resolveModule } from '@nematic/runtime/host';
import { checkDistinct, formatOf, readInput, writeOutput } from '../files.js';
import { MAX_GIF_FRAMES } from '../film.js';
import type { ModuleFlags } from '../flags.js';
import { loadModule } from '../load-module.js';

const GIF_FRAME_MS = 500;

export async function replay(file: string, flags: ModuleFlags & { out: string; layer?: string }): Promise<void> {
  const format = formatOf(flags.out, ['pbm', 'txt', 'png', 'gif', 'vcd']);
  checkDistinct(file, flags.out);
  const trace = parseTrace(decodeText(await gunzipIfNeeded(await readInput(file), file)), file);
  const { module, createEmulator } = await moduleOf(trace, file, flags);
  if (format === 'vcd') return writeOutput(flags.out, traceToVcd(trace, { module }));
  if (trace.frames.length === 0)
    throw new NematicError(`${file} has no "frame" line, so there is no picture. Add one at its end.`);

  let violations = 0;
  let first: Violation | undefined;
  const onViolation = (violation: Violation): void => {
    first ??= violation;
    violations++;
  };
  const emulator = createEmulator(module, { onViolation });
  const layers: Bitmap[] = [];
  const texts: string[] = [];
  const whole = replayTrace(trace, emulator, () => {
    if (flags.layer !== undefined) layers.push(layerOf(emulator, flags.layer, module));
    if (format === 'txt') texts.push(textOf(emulator, module));
  });
  await writeOutput(
    flags.out,
    format === 'txt' ? texts.join('\f\n') : await encode(format, module, layers.length > 0 ? layers : whole),
  );
  if (first)
    console.error(
      printable(`nematic: ${file} departs from the datasheet (${violations} in all). First: ${first.message}`),
    );
}

/** A trace only ever names a module of the catalogue. Code is loaded from the command line alone. */
async function moduleOf(trace: Trace, file: string, { module, set }: ModuleFlags): Promise<ModulePlugin> {
  const given = module === undefined ? trace.module : await loadModule({ module });
  try {
    return resolveModule({ module: given, settings: { ...trace.settings, ...set } });
  } catch (error) {
    throw error instanceof NematicError ? new NematicError(`${file}:1: ${error.message}`) : error;
  }
}

function layerOf(emulator: Emulator, layer: string, module: Module): Bitmap {
  const plane = emulator
    .planes?.()
    .find(({ name }) => name.toLowerCase().split(/\W+/, 2).join(' ') === `layer ${layer}`);
  if (plane) return plane.picture;
  throw new NematicError(`${module.name} shows no layer ${layer} in this trace. Try another, or leave --layer out.`);
}

function textOf(emulator: Emulator, module: Module): string {
  if (emulator.text) return `${emulator.text().join('\n')}\n`;
  throw new NematicError(`${module.name} has no text mode, so its trace holds only dots. Save a .pbm or .png.`);
}

async function encode(format: 'pbm' | 'png' | 'gif', module: Module, pictures: Bitmap[]): Promise<Uint8Array> {
  if (format === 'pbm') return Buffer.concat(pictures.map(encodePbm));
  const { glassGif, glassPng } = await import('@nematic/studio');
  if (format === 'png') return glassPng(module, pictures[pictures.length - 1]);
  if (pictures.length > MAX_GIF_FRAMES)
    throw new NematicError(`A GIF takes up to ${MAX_GIF_FRAMES} frames. Save a .pbm.`);
  return glassGif(
    module,
    pictures.map((picture) => ({ picture, lit: true, durationMs: GIF_FRAME_MS })),
  );
}
