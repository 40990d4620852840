import type { DeviceEvent } from '@nematic/display';
import type { Key } from '@nematic/renderer';

/** What a device reports for one short press, or one detent. */
export function pressEvents(key: Key): DeviceEvent[] {
  if (key === 'cw' || key === 'ccw') return [{ type: 'turn', direction: key }];
  return [true, false].map((down) => ({ type: 'button', button: key, down }));
}
