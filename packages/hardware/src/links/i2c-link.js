import { I2cDevice } from '../linux/i2c-device.js';
import { encodeSerial, I2C_CONTROL_BYTE } from './encode-serial.js';
import { GpioPort } from './gpio-port.js';
import { paced } from './transfers.js';
/** A controller with its own I2C interface, such as the SSD1306 and SH1106. */
export function i2cLink(claims, module, bus) {
  const device = new I2cDevice(claims, bus);
  const port = new GpioPort(claims, module, bus);
  const transfer = paced(claims.kernel, ({ bytes }) => device.write(bytes));
  // A control byte with nothing after it changes nothing, and shows at once whether the address answers.
  device.write(Uint8Array.from(I2C_CONTROL_BYTE.header(false)));
  return {
    send: (writes) => transfer(encodeSerial(writes, I2C_CONTROL_BYTE, device)),
    setBacklight: (on) => port.setBacklight(on),
  };
}
