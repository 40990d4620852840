import { BusClock } from '@nematic/display';
import { TraceWriter } from '@nematic/emulator';
import { decodePbm, gunzipIfNeeded, NematicError } from '@nematic/graphics';
import { reportMessage } from '@nematic/runtime/host';
import { checkDistinct, readInput, writeOutput } from '../files.js';
import type { ModuleFlags } from '../flags.js';
import { loadModule } from '../load-module.js';

export async function play(file: string, flags: ModuleFlags & { trace: string }): Promise<void> {
  checkDistinct(file, flags.trace);
  const { module, createDriver } = await loadModule(flags);
  const pictures = decodePbm(await gunzipIfNeeded(await readInput(file), file), file);
  const driver = createDriver(module, { onWarning: (message) => reportMessage(message, 'warning') });
  const clock = new BusClock(module);
  const trace = new TraceWriter(module);
  let total = 0;
  for (const [at, picture] of pictures.entries()) {
    if (picture.width !== module.width || picture.height !== module.height) {
      const sizes = `is ${picture.width}x${picture.height} dots, but ${module.name} has ${module.width}x${module.height}`;
      throw new NematicError(`${file}: picture ${at + 1} ${sizes}. Resize it, or name another module.`);
    }
    const writes = driver.update({ picture });
    clock.play(writes, trace);
    trace.frame();
    total += writes.length;
  }
  await writeOutput(flags.trace, String(trace));
  console.log(`Pictures: ${pictures.length}. Writes, set-up included: ${total}.`);
}
