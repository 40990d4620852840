import { expect, test } from 'vitest';
import { PANELS, sufferFaults } from './suffer-faults.js';

const FAULTS = 1000;

test.each(PANELS)('%s with %j heals from 1,000 seeded faults', (name, settings) => {
  const { visible, unhealed, reversed } = sufferFaults(name, settings, FAULTS);
  console.info(
    `${name} ${JSON.stringify(settings)}: ${visible} visible, ${unhealed.length} unhealed, ${reversed} reversed`,
  );
  expect(unhealed[0]).toBeUndefined();
  expect(visible).toBeGreaterThan(FAULTS / 3);
});
