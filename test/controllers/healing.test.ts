import { expect, test } from 'vitest';
import { PANELS, sufferFaults } from '../soak/suffer-faults.js';

const FAULTS = 24;

test.each(PANELS)(
  '%s with %j heals from stray strobes, lost writes, flipped bits and power cycles',
  (name, settings) => {
    const { visible, unhealed } = sufferFaults(name, settings, FAULTS);
    expect(unhealed[0]).toBeUndefined();
    expect(visible).toBeGreaterThan(FAULTS / 4);
  },
);
