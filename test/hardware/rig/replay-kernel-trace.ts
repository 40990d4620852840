import type { Panel } from './panel.js';

/** Feeds a panel with what the kernel's trace says went over the wires. `base` is the kernel's number for line 0. */
export function replayKernelTrace(text: string, base: number, panel: Panel, address?: number): void {
  if (/LOST \d+ EVENTS/.test(text)) throw new Error('The trace buffer overflowed.');
  let target: Panel['i2c'] | Panel['spi'];
  // QEMU's times mean nothing, so the line number stands in for them.
  for (const [time, line] of text.split('\n').entries()) {
    const [, gpio, level] = /gpio_value: (\d+) set (\d)/.exec(line) ?? [];
    const [, bus, detail] = /\b(i2c|spi|bytes) ([\da-f]+)/.exec(line) ?? [];
    if (gpio) {
      panel.drive(Number(gpio) - base, level === '1' ? 1 : 0, time);
    } else if (bus === 'i2c') {
      target = Number.parseInt(detail, 16) === address ? panel.i2c : undefined;
      target?.start();
    } else if (bus === 'spi') {
      target = panel.spi;
    } else if (bus === 'bytes') {
      for (const byte of Buffer.from(detail, 'hex')) target?.receive(byte, time);
    }
  }
}
