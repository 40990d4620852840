import type { Emulator } from '@nematic/display';
import type { Bitmap } from '@nematic/graphics';
import type { Trace } from './trace.js';

/**
 * Runs a trace and returns the picture at each frame mark, with whatever blinks in its visible phase.
 * `onFrame` is called at each mark, for those who want more of the emulator than its picture.
 */
export function replayTrace(trace: Trace, emulator: Emulator, onFrame?: (index: number) => void): Bitmap[] {
  let next = 0;
  const runTo = (end: number): void => {
    for (; next < end; next++) {
      const { chips, isData, byte, timeNs } = trace.strobes[next];
      emulator.write(chips, isData, byte, timeNs);
    }
  };
  const pictures = trace.frames.map((end, index) => {
    runTo(end);
    onFrame?.(index);
    return emulator.picture();
  });
  runTo(trace.strobes.length);
  return pictures;
}
