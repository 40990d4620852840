import { BUTTONS, type DeviceEvent } from '@nematic/display';

/** What a key reports. `key` is a button's name or a character; the empty text is a key that does nothing. */
export function keyEvents(key: string, down: boolean): DeviceEvent[] {
  const button = BUTTONS.find((name) => name === key.toLowerCase());
  if (button) return [{ type: 'button', button, down }];
  return down && key !== '' ? [{ type: 'char', char: key }] : [];
}
