import { findModule, HEAL_STEPS, type ModulePlugin, type Setting, withSettings } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { createEmulator, createRandom, injectFault } from '@nematic/emulator';
import { Bench } from '../../packages/emulator/src/conformance/bench.js';
import { withWriteFault } from '../../packages/emulator/src/conformance/faults.js';
import { learnRom } from '../../packages/emulator/src/conformance/learn-rom.js';
import { randomPictures } from '../../packages/emulator/src/conformance/random-pictures.js';

const KINDS = ['stray-strobe', 'lost-write', 'flipped-bit', 'power-cycle'] as const;

/** Every controller, on each width of bus that it has. */
export const PANELS: readonly (readonly [name: string, settings: Record<string, Setting>])[] = [
  ['pg12864wrm', {}],
  ['pc4004', {}],
  ['hd44780-20x4', { busWidth: 4 }],
  ['pg320240', {}],
  ['ssd1306-128x64', {}],
  ['sh1106-128x64', {}],
  ['st7565-128x64', {}],
  ['st7920-128x64', {}],
  ['st7920-128x64', { busWidth: 4 }],
];

export interface Outcome {
  /** Faults that spoilt the picture at once. */
  visible: number;
  /** Faults that healing did not mend, each with the difference. */
  unhealed: string[];
  /** Faults that toggled an ST7920's Reverse, which can be neither read nor set. A reset pulse mended these. */
  reversed: number;
}

/** Strikes one panel with seeded faults of each kind in turn. In half of them the app goes on drawing as it heals. */
export function sufferFaults(name: string, settings: Record<string, Setting>, count: number): Outcome {
  const module = withSettings(findModule(name), settings);
  const random = createRandom(count);
  const reversedLines = new Set<string>();
  const onInstruction = (text: string): void => {
    if (text.startsWith('Reverse line') && !reversedLines.delete(text)) reversedLines.add(text);
  };
  const plugin: ModulePlugin = {
    module,
    createDriver,
    createEmulator: (_, options) =>
      createEmulator(module, module.controller === 'st7920' ? { ...options, onInstruction } : options),
  };
  const pictures = randomPictures(module, learnRom(plugin), random);
  const bench = new Bench(plugin, count);
  const { driver, emulator, clock } = bench;
  const draw = () => bench.plan({ picture: pictures.next().value.picture }, true);
  const outcome: Outcome = { visible: 0, unhealed: [], reversed: 0 };
  const fault = (): string => {
    bench.forgive();
    return bench.fault();
  };
  const restart = (): void => {
    emulator.reset?.(clock.idleNs);
    clock.restUntil(clock.idleNs + module.bus.powerUpUs * 1000);
    reversedLines.clear();
    driver.reset();
    bench.send(draw());
  };

  for (let index = 0; index < count; index++) {
    const kind = KINDS[index % KINDS.length];
    bench.send(draw());
    bench.heal(random(3));
    if (kind === 'stray-strobe' || kind === 'power-cycle') {
      clock.restUntil(clock.idleNs + 1e6);
      injectFault(emulator, module, kind, random, clock.idleNs);
      clock.restUntil(clock.idleNs + 1e6);
    } else {
      let writes = random(4) === 0 ? driver.heal() : draw();
      while (writes.length === 0) writes = draw();
      clock.play(writes, withWriteFault(emulator, module, kind, random, writes.length));
    }
    if (fault()) outcome.visible++;

    const isBusy = random(2) === 0;
    for (let call = 0; call < 2 * HEAL_STEPS; call++) {
      if (isBusy && random(8) === 0) bench.send(draw());
      bench.heal(1);
    }
    if (reversedLines.size > 0) {
      outcome.reversed++;
      restart();
    }
    const difference = fault();
    if (difference) {
      outcome.unhealed.push(`Fault ${index}, a ${kind}${isBusy ? ' while drawing' : ''}. ${difference}`);
      restart();
    }
  }
  return outcome;
}
