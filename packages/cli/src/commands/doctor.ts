import { createInterface } from 'node:readline/promises';
import { setTimeout as pause } from 'node:timers/promises';
import type { ModulePlugin, Transport } from '@nematic/display';
import { NematicError } from '@nematic/graphics';
import { surveyDevices } from '@nematic/hardware';
import { render } from '@nematic/runtime';
import { connectWiring, plainScreen, printable } from '@nematic/runtime/host';
import { describeDevices } from '../doctor/describe-devices.js';
import { type TestCard, testCards } from '../doctor/test-cards.js';
import type { ModuleFlags } from '../flags.js';
import { loadModule } from '../load-module.js';

/** With no terminal to press Enter in, each card stays this long. */
const CARD_MS = 5000;

export async function doctor(flags: ModuleFlags & { wiring?: string }): Promise<void> {
  if (flags.module === undefined && flags.wiring !== undefined)
    throw new NematicError('Test cards need the module too. Name it with --module.');
  const plugin = flags.module === undefined ? undefined : await loadModule(flags);
  console.log(printable(describeDevices(await surveyDevices()).join('\n')));
  if (!plugin) {
    console.log('\nFor test cards on your panel: nematic doctor --module NAME --wiring FILE');
    return;
  }
  const wired = flags.wiring === undefined ? undefined : await connectWiring(plugin.module, flags.wiring);
  const module = wired?.module ?? plugin.module;
  for (const card of testCards(module)) {
    await explain(card, { ...plugin, module });
    if (wired) await show(card, { ...plugin, module }, wired.transport);
  }
  console.log(
    `\nSettings go under "settings" in the wiring file.${wired ? '' : ' Add --wiring FILE to draw these cards on your panel.'}`,
  );
}

async function explain({ title, element, settings, faults }: TestCard, plugin: ModulePlugin): Promise<void> {
  const app = render(element, { module: plugin, settings, terminal: false });
  await app.settled();
  process.stdout.write(
    `\n${title}\n${plainScreen(plugin.module, app.picture(), plugin.module.cells ? app.text() : '')}`,
  );
  console.log(['If you see', ...faults.map(([seen, remedy]) => `  ${seen}\n      ${remedy}`)].join('\n'));
  await app.unmount();
}

async function show({ element, settings }: TestCard, plugin: ModulePlugin, transport: Transport): Promise<void> {
  const app = render(element, { module: plugin, settings, transport });
  await app.ready;
  if (process.stdin.isTTY) {
    // Outside terminal mode Ctrl-C stays a signal, which releases the lines.
    const prompt = createInterface({ input: process.stdin, output: process.stdout, terminal: false });
    await prompt.question('The card is on the panel. Press Enter to go on. ');
    prompt.close();
  } else {
    await pause(CARD_MS);
  }
  await app.unmount();
}
