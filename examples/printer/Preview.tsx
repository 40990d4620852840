import { Canvas, type LayoutProps, type Painter } from 'nematic';
import type { ReactNode } from 'react';
import type { Job } from './machine.js';

/** The part on its bed, solid as far as it is printed, with the nozzle above it. */
export function Preview({ job, ...layout }: LayoutProps & { job: Job | undefined }): ReactNode {
  function draw(painter: Painter): void {
    const { width, height } = painter;
    const [middle, tip, bed] = [width >> 1, Math.round(height / 8), height - 3];
    const tall = bed - 2 * tip;
    const printed = Math.round((job?.done ?? 0) * tall);
    painter.rect(0, bed + 1, width, 2, { fill: true });
    for (let up = 0; job && up < tall; up++) {
      const reach = Math.round(width * (0.26 + (job.curve ?? 0) * Math.sin((up / tall) * 6)));
      if (up < printed) painter.line(middle - reach, bed - up, middle + reach, bed - up);
      else if (up % 2 === 0) for (const side of [-1, 1]) painter.dot(middle + side * reach, bed - up);
    }
    const y = job ? bed - printed - 1 : 2 * tip;
    const half = Math.ceil(tip * 0.6);
    painter.polygon(
      [
        [middle, y],
        [middle - half, y - half],
        [middle + half, y - half],
      ],
      { fill: true },
    );
    painter.rect(middle - half, y - 2 * tip + 1, 2 * half + 1, 2 * tip - half);
  }
  return <Canvas draw={draw} {...layout} />;
}
