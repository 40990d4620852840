import { closeSync, openSync, writeSync } from 'node:fs';
import koffi from 'koffi';

// From linux/uinput.h and linux/input-event-codes.h.
const [UI_DEV_CREATE, UI_DEV_SETUP, UI_ABS_SETUP] = [0x5501, 0x405c5503, 0x401c5504];
const [UI_SET_EVBIT, UI_SET_KEYBIT, UI_SET_RELBIT] = [0x40045564, 0x40045565, 0x40045566];
export const [EV_KEY, EV_REL, EV_ABS] = [1, 2, 3];
export const [KEY_7, KEY_ENTER, BTN_TOUCH, REL_DIAL, ABS_X, ABS_Y] = [8, 28, 0x14a, 7, 0, 1];

type Record = readonly [type: number, code: number, value: number];

/** Plugs in a device with two keys, a dial and a touch panel that reads 0 to 4095. */
export function plugIn(name: string): { emit(...records: Record[]): void; unplug(): void } {
  const libc = koffi.load('libc.so.6');
  const [withValue, withStruct] = ['long', 'void *'].map((type) => libc.func(`int ioctl(int, unsigned long, ${type})`));
  const fd = openSync('/dev/uinput', 'w');
  for (const type of [EV_KEY, EV_REL, EV_ABS]) withValue(fd, UI_SET_EVBIT, type);
  for (const key of [KEY_7, KEY_ENTER, BTN_TOUCH]) withValue(fd, UI_SET_KEYBIT, key);
  withValue(fd, UI_SET_RELBIT, REL_DIAL);
  for (const axis of [ABS_X, ABS_Y]) withStruct(fd, UI_ABS_SETUP, Int32Array.of(axis, 0, 0, 4095, 0, 0, 0));
  const setup = Buffer.alloc(92);
  setup.write(name, 8);
  withStruct(fd, UI_DEV_SETUP, setup);
  if (withValue(fd, UI_DEV_CREATE, 0) < 0) throw new Error(`uinput failed with errno ${koffi.errno()}.`);
  return {
    emit(...records) {
      const words = [...records, [0, 0, 0]].flatMap(([type, code, value]) => [0, 0, 0, 0, type | (code << 16), value]);
      writeSync(fd, Int32Array.from(words));
    },
    unplug: () => closeSync(fd),
  };
}
