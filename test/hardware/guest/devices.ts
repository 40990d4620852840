// Runs in the guest: inputs, obstacles and odd adapters, through connect() and its workers.
import { readdirSync, renameSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { type DeviceEvent, findModule, Writes } from '@nematic/display';
import { connect, surveyDevices, type Wiring } from '@nematic/hardware';
import { heldLines, pull, saveResults, startTrace, stopTrace, until } from './machine.js';
import { ABS_X, ABS_Y, BTN_TOUCH, EV_ABS, EV_KEY, EV_REL, KEY_7, KEY_ENTER, plugIn, REL_DIAL } from './uinput.js';

const FOUR_BITS = { type: 'gpio', pins: { rs: 25, e: 24, d4: 19, d5: 16, d6: 26, d7: 20 } } as const;
const NOBODY = 65534;

function prepare(name: string, wiring: Omit<Wiring, 'version'>) {
  const { transport } = connect(findModule(name), { version: 1, ...wiring });
  const heard: (DeviceEvent | string)[] = [];
  const host = { input: (event) => heard.push(event), lost: ({ message }) => heard.push(message) };
  const hear = (count: number) => until(`event ${count} after ${JSON.stringify(heard)}`, () => heard.length >= count);
  return { transport, heard, hear, open: () => transport.open(host) };
}

const refusal = (opening: Promise<void>) =>
  opening.then(
    () => 'It opened.',
    ({ name, message }) => `${name}: ${message}`,
  );

async function gpioInputs() {
  const { transport, heard, hear, open } = prepare('pc0802', {
    bus: FOUR_BITS,
    inputs: [
      { type: 'buttons', pins: { back: 21 }, debounceMs: 250 },
      { type: 'encoder', pins: { a: 17, b: 18 } },
      { type: 'keypad', rows: [5], columns: [6, 12], keys: [['1', '2']] },
    ],
  });
  await open();
  const held = heldLines();
  for (const level of [0, 1, 0, 1, 0]) pull(21, level);
  await hear(1);
  pull(21, 1);
  await hear(2);
  for (const [first, second] of [
    [17, 18],
    [17, 18],
    [18, 17],
  ]) {
    for (const level of [0, 1]) {
      for (const line of [first, second]) {
        pull(line, level);
        await sleep(30);
      }
    }
  }
  await hear(5);
  pull(12, 0);
  await hear(6);
  const second = await refusal(prepare('pc0802', { bus: FOUR_BITS }).open());
  await transport.close();
  return { heard, second, held: [held, heldLines()] };
}

async function evdev() {
  let device = plugIn('Test Touch Panel');
  const { transport, heard, hear, open } = prepare('ssd1306-128x64', {
    bus: { type: 'i2c' },
    inputs: [{ type: 'evdev', device: 'touch panel', grab: true, touch: { y: [3000, 1000] } }],
  });
  await open();
  const survey = await surveyDevices();
  device.emit([EV_KEY, KEY_7, 1], [EV_KEY, KEY_7, 0], [EV_REL, REL_DIAL, -1]);
  device.emit([EV_ABS, ABS_X, 4095], [EV_ABS, ABS_Y, 2500], [EV_KEY, BTN_TOUCH, 1]);
  device.emit([EV_KEY, BTN_TOUCH, 0]);
  await hear(4);
  device.unplug();
  await hear(5);

  await transport.close();
  await open();
  device = plugIn('Test Touch Panel');
  await until('the device to be found again', () => {
    device.emit([EV_KEY, KEY_ENTER, 1], [EV_KEY, KEY_ENTER, 0]);
    return heard.length > 5;
  });
  await transport.close();
  return { heard: heard.slice(0, 6), survey };
}

async function plateKeys() {
  const [BANK_AND_SEQOP, A2] = [0xa0, 0x04];
  const { transport, heard, hear, open } = prepare('hd44780-16x2', { preset: 'adafruit-rgb-plate' });
  await open();
  writeFileSync('/sys/module/buses/parameters/registers', `0,0,0,0,0,${BANK_AND_SEQOP},0,0,0,${A2}`);
  await hear(1);
  await transport.close();
  return heard;
}

/** i2c-stub has only SMBus, like a PC's own adapter. */
async function smbus(device: string) {
  const { transport, open } = prepare('hd44780-16x2', { bus: { type: 'pcf8574', device, speedKhz: 100 } });
  await open();
  startTrace({ smbus: true });
  const writes = new Writes();
  for (const nibble of [0x40, 0x10]) writes.data(1, nibble, 0);
  await transport.send(writes);
  await transport.setBacklight?.(false);
  await transport.close();
  return stopTrace().text;
}

/** How often a timer of the main thread fires while the bus is busy for 1.5 s. */
async function ticksDuringWait() {
  const { transport, open } = prepare('pc0802', { bus: FOUR_BITS });
  await open();
  const writes = new Writes();
  for (let count = 0; count < 4; count++) writes.command(1, 0, 500_000);
  let ticks = 0;
  const timer = setInterval(() => ticks++, 10);
  await transport.send(writes);
  clearInterval(timer);
  await transport.close();
  return ticks;
}

async function obstacles() {
  const silent = prepare('hd44780-16x2', { bus: { type: 'pcf8574', address: 0x26 } });
  const noAnswer = await refusal(silent.open());
  const descriptors = readdirSync('/proc/self/fd').length;
  for (let retry = 0; retry < 20; retry++) await refusal(silent.open());
  const leaked = readdirSync('/proc/self/fd').length - descriptors;
  const noLine = await refusal(
    prepare('pc0802', { bus: { ...FOUR_BITS, pins: { ...FOUR_BITS.pins, e: 536 } } }).open(),
  );
  process.seteuid?.(NOBODY);
  const noPermission = await refusal(silent.open());
  process.seteuid?.(0);
  return { noAnswer, leaked, noLine, noPermission };
}

async function withoutKoffi() {
  renameSync('/app/node_modules', '/app/elsewhere');
  return refusal(prepare('pc0802', { bus: FOUR_BITS }).open());
}

const { heard, survey } = await evdev();
saveResults({
  evdev: heard,
  survey,
  gpioInputs: await gpioInputs(),
  plateKeys: await plateKeys(),
  smbus: await smbus(survey.i2cBuses.find(({ name }) => name.includes('stub'))?.path ?? ''),
  ticks: await ticksDuringWait(),
  obstacles: await obstacles(),
  withoutKoffi: await withoutKoffi(),
});
