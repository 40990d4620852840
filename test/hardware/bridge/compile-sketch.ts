import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SKETCH = fileURLToPath(new URL('../../../packages/hardware/assets/bridge/bridge.ino', import.meta.url));
const FLASH_BYTES = 32 * 1024;

function run(command: string, args: string[]): string {
  const { error, status, stdout, stderr } = spawnSync(command, args, { encoding: 'utf8' });
  if (error) throw new Error(`Cannot run ${command}. Run scripts/install-hardware-tools.sh.`, { cause: error });
  if (status !== 0) throw new Error(stdout + stderr);
  return stdout + stderr;
}

/** Builds the sketch as the Arduino IDE does, and gives the flash image and all that the compiler said. */
export function compileSketch(board: string): { flash: Uint16Array; log: string } {
  const folder = mkdtempSync(join(tmpdir(), 'nematic-bridge-'));
  try {
    const log = run('arduino-builder', [
      ...['-compile', '-warnings', 'all', '-fqbn', `arduino:avr:${board}`, '-build-path', folder, '-tools', '/usr/bin'],
      ...['-hardware', '/usr/share/arduino/hardware', '-hardware', '/usr/share/arduino-builder'],
      // Debian's Arduino core does not compile without this.
      '-prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__',
      SKETCH,
    ]);
    run('avr-objcopy', ['-I', 'ihex', '-O', 'binary', join(folder, 'bridge.ino.hex'), join(folder, 'flash.bin')]);
    const image = new Uint8Array(FLASH_BYTES);
    image.set(readFileSync(join(folder, 'flash.bin')));
    return { flash: new Uint16Array(image.buffer), log };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
