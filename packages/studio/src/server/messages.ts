import { BUTTONS } from '@nematic/display';
import { z } from 'zod';
import { BUSES, type BusName } from '../bench/bus-speeds.js';

/** The longest message that the page sends has under 200 bytes. */
export const MAX_MESSAGE_BYTES = 1024;

const panel = z.int().positive();
const dot = z.int().min(0).max(16_383);
const module = z.string().max(200);

const message = z.discriminatedUnion('type', [
  /** The page has drawn the last update, and can take another. */
  z.strictObject({ type: z.literal('ready') }),
  z.strictObject({ type: z.literal('button'), button: z.enum(BUTTONS), down: z.boolean() }),
  z.strictObject({ type: z.literal('turn'), direction: z.enum(['cw', 'ccw']) }),
  z.strictObject({ type: z.literal('char'), char: z.string().regex(/^[^\p{Cc}\p{Cs}]$/u) }),
  z.strictObject({ type: z.literal('touch'), panel, x: dot, y: dot, down: z.boolean() }),
  z.strictObject({ type: z.literal('place'), module, panel: panel.optional() }),
  z.strictObject({ type: z.literal('remove'), panel }),
  z.strictObject({
    type: z.literal('configure'),
    bus: z.enum(Object.keys(BUSES) as BusName[]).optional(),
    healing: z.boolean().optional(),
  }),
  z.strictObject({ type: z.literal('inject'), panel, fault: z.enum(['noise', 'power-cycle']) }),
  z.strictObject({ type: z.literal('clear-notices'), panel }),
  z.strictObject({ type: z.literal('restart') }),
  z.strictObject({ type: z.literal('dismiss') }),
]);

/** What the page tells the server. */
export type Message = z.infer<typeof message>;

/** Undefined for anything that the page would not send. */
export function parseMessage(text: string): Message | undefined {
  try {
    return message.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
