import { findModule } from '@nematic/display';
import { describe, expect, it } from 'vitest';
import { bridgeWiring } from './bridge-wiring.js';
import { planPins } from './plan-pins.js';

const plan = (name, wiring = {}) => planPins(findModule(name), bridgeWiring.parse({ type: 'bridge', ...wiring }));
const SHIELD = { rs: 8, e: 9, d4: 4, d5: 5, d6: 6, d7: 7 };

describe("a bridge's wiring", () => {
  it('gives a character module four data lines, unless it names eight', () => {
    const eight = { ...SHIELD, d0: 'A0', d1: ' a1 ', d2: 'D2', d3: '3' };
    expect(plan('pc0802').module.settings.busWidth).toBe(4);
    expect(plan('pc0802', { pins: eight })).toMatchObject({
      module: { settings: { busWidth: 8 } },
      pins: { d0: 14, d1: 15, d2: 2, d3: 3 },
    });
  });

  it('leaves out a standard input whose pin is taken', () => {
    expect(plan('ks0108-192x64').keys).toEqual({ select: 18 });
    expect(plan('pc0802', { keys: { up: 'A2' } }).encoder).toEqual({});
    expect(plan('pc0802', { encoder: { a: 'A4', b: 2 } }).keys).toEqual({ back: 19 });
  });

  it.each([
    ['pg12864wrm', { keys: { up: 'D2' } }, 'bus.keys.up uses pin D2, as bus.pins.d0 does.'],
    ['pc0802', { encoder: { a: 'A2', b: 16 } }, 'bus.encoder.b uses pin 16, as bus.encoder.a does.'],
    ['pc4004', { pins: SHIELD }, 'bus.pins lacks e2.'],
    ['pc0802', { pins: { ...SHIELD, d0: 2 } }, 'bus.pins lacks d1, d2, d3.'],
    ['pc0802', { pins: { ...SHIELD, reset: 2 } }, 'bus.pins.reset is not a pin of this module.'],
    ['ssd1306-128x64', {}, 'ssd1306-128x64 has no parallel bus here. Use "i2c" or "spi".'],
    ['pc0802', { keys: { up: 1 } }, 'Pins 0 and 1 carry the serial link.'],
    ['pc0802', { keys: { up: 'A6' } }, 'Make it a pin from 2 to 13'],
  ])('for %s is refused with %j', (name, wiring, message) => {
    expect(() => plan(name, wiring)).toThrow(message);
  });
});
