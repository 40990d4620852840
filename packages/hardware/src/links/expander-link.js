import { I2cDevice } from '../linux/i2c-device.js';
import { pinEntries } from '../wiring/pins.js';
import { pcf8574 } from './expander.js';
import { ExpanderEncoder } from './expander-encoder.js';
import { pollKeys } from './expander-keys.js';
import { wakePanel } from './link.js';
import { Mcp230xx } from './mcp230xx.js';
import { PortMap } from './port-map.js';
import { paced } from './transfers.js';

/** How often an expander's registers are written afresh, so that the panel can heal after a power dip. */
const REFRESH_NS = 1e9;
const maskOf = (pins) => pins.reduce((mask, [, pin]) => mask | (1 << pin), 0);
/** A parallel bus behind an I2C port expander. */
export function expanderLink(claims, module, bus, report) {
  const { kernel } = claims;
  const device = new I2cDevice(claims, bus);
  const pins = pinEntries(bus.pins);
  const keys = pinEntries(bus.type === 'mcp23017' ? bus.keys : {});
  const map = new PortMap(module, pins, bus.backlightActiveLow);
  const outputs = maskOf(pins);
  const moving = outputs & ~map.mask('backlight') & ~map.mask('reset');
  const chip =
    bus.type === 'pcf8574'
      ? pcf8574(device, map, moving)
      : new Mcp230xx(device, bus.type === 'mcp23017' ? 2 : 1, { outputs, bus: moving, keys: maskOf(keys) });
  const { byteNs, maxBytes } = device;
  const encoder = new ExpanderEncoder(map, { header: chip.header, ports: chip.ports, byteNs, maxBytes });
  const transfer = paced(kernel, ({ bytes }) => device.write(bytes));
  let setUpNs = 0;
  const setUp = () => {
    chip.setUp(encoder.levels | encoder.backlight);
    setUpNs = kernel.nowNs();
  };
  setUp();
  wakePanel(kernel, module, map, (levels) => chip.set(levels | encoder.backlight));
  if (chip instanceof Mcp230xx && keys.length > 0) pollKeys(claims, chip, keys, report, setUp);
  return {
    send(writes) {
      if (chip.forgets && kernel.nowNs() - setUpNs > REFRESH_NS) setUp();
      transfer(encoder.encode(writes));
    },
    setBacklight(on) {
      encoder.backlight = map.backlight(on);
      chip.set(encoder.levels | encoder.backlight);
    },
    leave: () => chip.leave?.(),
  };
}
