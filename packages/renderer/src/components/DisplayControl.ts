import { NematicError } from '@nematic/graphics';
import { useLayoutEffect, useState } from 'react';
import { useHost } from '../context.js';
import type { Controls } from '../controls.js';
import { nextRank } from '../input/scope.js';

export type DisplayControlProps = Controls;

/** Sets the backlight, contrast and sleep while it is mounted. A module ignores what it does not have. */
export function DisplayControl({ backlight, contrast, sleep }: DisplayControlProps): null {
  if (contrast !== undefined && !(contrast >= 0 && contrast <= 1)) {
    throw new NematicError(`"contrast" cannot be ${contrast}. Use a number from 0 to 1.`);
  }
  const { controls } = useHost();
  const [rank] = useState(nextRank);
  useLayoutEffect(() => {
    controls.set(rank, { backlight, contrast, sleep });
    return () => controls.set(rank, undefined);
  }, [controls, rank, backlight, contrast, sleep]);
  return null;
}
