import { BUTTONS, type DeviceEvent, suggest } from '@nematic/display';
import { NematicError } from '@nematic/graphics';
import type { Key } from '@nematic/renderer';

export const KEYS: readonly Key[] = [...BUTTONS, 'cw', 'ccw'];
const TYPES: readonly DeviceEvent['type'][] = ['button', 'turn', 'char', 'touch'];

/** What a device reports for one short press, or one detent. */
export function pressEvents(key: Key): DeviceEvent[] {
  if (!KEYS.includes(key)) throw new NematicError(`Unknown key ${JSON.stringify(key)}. ${suggest(key, KEYS)}`);
  if (key === 'cw' || key === 'ccw') return [{ type: 'turn', direction: key }];
  return [true, false].map((down) => ({ type: 'button', button: key, down }));
}

/** Refuses what no device reports, such as the `key` event that an app receives. */
export function checkedEvent(event: DeviceEvent): DeviceEvent {
  if (TYPES.includes(event?.type)) return event;
  throw new NematicError(
    `${JSON.stringify(event)} is not a device's event. Pass a key such as "down", or a type of ${TYPES.join(', ')}.`,
  );
}
