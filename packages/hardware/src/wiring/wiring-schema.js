import { z } from 'zod';
import { bridgeWiring } from '../bridge/bridge-wiring.js';
import { backpackBus, gpioBus, i2cBus, mcp23017Bus, spiBus } from './bus-schemas.js';
import { inputSchema } from './input-schemas.js';
import { PRESETS } from './presets.js';
export const WIRING_VERSION = 1;
const setting = z.union([z.string(), z.number(), z.boolean()], { error: 'Make it text, a number, true or false.' });
/** assets/wiring.schema.json is made from this, by the test beside this file. */
export const wiringSchema = z
  .strictObject({
    $schema: z.string().optional(),
    version: z.literal(WIRING_VERSION).describe('The version of this format.'),
    preset: z
      .enum(Object.keys(PRESETS))
      .optional()
      .describe('A common board, which supplies whatever bus and inputs leave out.'),
    bus: z
      .discriminatedUnion('type', [gpioBus, backpackBus, mcp23017Bus, i2cBus, spiBus, bridgeWiring])
      .optional()
      .describe('How the panel is connected. Needed unless there is a preset.'),
    inputs: z.array(inputSchema).max(16).optional().describe('Buttons, encoders, keypads and input devices.'),
    settings: z.record(z.string(), setting).optional().describe("Changes to the module's settings."),
  })
  .meta({ title: 'Nematic wiring' });
