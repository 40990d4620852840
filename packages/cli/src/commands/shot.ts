import { TraceWriter } from '@nematic/emulator';
import { encodePbm } from '@nematic/graphics';
import { HeadlessRun, parseStep, reportMessage, shownText } from '@nematic/runtime/host';
import { glassGif, glassPng } from '@nematic/studio';
import { checkDistinct, formatOf, writeOutput } from '../files.js';
import { Film } from '../film.js';
import type { AppFlags } from '../flags.js';
import { loadApp } from '../load-app.js';
import { loadModule } from '../load-module.js';

export async function shot(
  file: string,
  flags: AppFlags & { keys?: string; out: string; trace?: string },
): Promise<void> {
  const format = formatOf(flags.out, ['png', 'pbm', 'txt', 'gif']);
  checkDistinct(file, flags.out, flags.trace);
  const steps = (flags.keys ?? '')
    .split(',')
    .filter((step) => step.trim() !== '')
    .map(parseStep);
  const plugin = await loadModule(flags);
  const { module } = plugin;
  const trace = flags.trace === undefined ? undefined : new TraceWriter(module);
  const film = format === 'gif' ? new Film() : undefined;

  const run: HeadlessRun = new HeadlessRun(
    { module: plugin, rotate: flags.rotate },
    {
      recorder: trace,
      onWarning: (message) => reportMessage(message, 'warning'),
      onChange(writes) {
        if (writes) trace?.frame();
        film?.expose(run.panel);
      },
    },
  );
  // Timers that the app sets as it loads belong to the stepped clock too.
  await run.render(await run.clock.run(() => loadApp(file, () => run.clock.fireNext())));
  if (film) await run.act(() => film.roll(run.panel));
  for (const actions of steps) {
    if (actions.some((action) => typeof action !== 'number')) film?.linger();
    await run.perform(actions);
  }

  const { emulator, backlight } = run.panel;
  const makers = {
    png: () => glassPng(module, emulator.picture(), { lit: backlight }),
    pbm: () => encodePbm(emulator.picture()),
    txt: () => `${shownText(run.session, emulator).join('\n')}\n`,
    gif: () => glassGif(module, film?.finish() ?? []),
  };
  await writeOutput(flags.out, await run.clock.run(async () => makers[format]()));
  if (flags.trace !== undefined) await writeOutput(flags.trace, String(trace));
  await run.close();
}
