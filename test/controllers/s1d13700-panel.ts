import { BusClock, type Frame, findModule, type Setting, type Writes, withSettings } from '@nematic/display';
import { createDriver } from '@nematic/drivers';
import { createEmulator, diffPictures } from '@nematic/emulator';
import { expect } from 'vitest';

/** A driver on its emulator, which throws at any violation unless `strict` is cleared. */
export function s1d13700Panel(settings: Record<string, Setting> = {}, name = 'pg320240') {
  const module = withSettings(findModule(name), settings);
  const clock = new BusClock(module);
  const panel = {
    module,
    clock,
    strict: true,
    driver: createDriver(module),
    emulator: createEmulator(module, {
      onViolation({ message }) {
        if (panel.strict) throw new Error(message);
      },
    }),
    send(writes: Writes): Writes {
      clock.play(writes, panel.emulator);
      return writes;
    },
    /** Sends a frame, and checks that the glass then shows it. */
    show(frame: Frame): Writes {
      const writes = panel.send(panel.driver.update(frame));
      expect(diffPictures(frame.picture, panel.emulator.picture())).toBe('');
      return writes;
    },
  };
  return panel;
}

/** A list as its commands, each with the bytes that follow it. */
export function commandsOf(writes: Writes): { code: number; bytes: number[] }[] {
  const commands = [];
  for (let at = 0; at < writes.length; at++) {
    if (writes.isData(at)) commands.at(-1).bytes.push(writes.byte(at));
    else commands.push({ code: writes.byte(at), bytes: [] });
  }
  return commands;
}

/** The bytes after the first command with a code. */
export function parametersOf(writes: Writes, code: number): number[] | undefined {
  return commandsOf(writes).find((command) => command.code === code)?.bytes;
}
