import { readdir } from 'node:fs/promises';
import { loadSerialPort } from './load-serialport.js';

export interface SerialPortInfo {
  readonly path: string;
  /** The maker of the USB adapter, where that is known. */
  readonly description?: string;
  /** Whether it may be an Uno or a Nano. */
  readonly likely: boolean;
}

/** The makers of the USB chips on Unos, Nanos and their copies, by vendor ID. */
const VENDORS: ReadonlyMap<string, string> = new Map([
  ['2341', 'Arduino'],
  ['2a03', 'Arduino'],
  ['1a86', 'WCH CH340'],
  ['0403', 'FTDI'],
  ['10c4', 'Silicon Labs CP210x'],
]);
const USB_NAME = /tty(ACM|USB)\d+$|\.(usbmodem|usbserial|wchusbserial)/;

/** The computer's serial ports. None is opened. */
export async function listSerialPorts(): Promise<SerialPortInfo[]> {
  const serialPort = await loadSerialPort();
  const ports = await serialPort.list().catch(listByName);
  return ports.map(({ path, vendorId, manufacturer }) => {
    const vendor = VENDORS.get(vendorId?.toLowerCase() ?? '');
    // The name comes from the device, so it is made safe to print.
    const description = vendor ?? manufacturer?.replace(/\p{Cc}/gu, '').slice(0, 60);
    return { path, description, likely: vendorId ? vendor !== undefined : USB_NAME.test(path) };
  });
}

/** On Linux serialport asks udevadm, which containers and small systems lack. */
async function listByName(): Promise<{ path: string; vendorId?: string; manufacturer?: string }[]> {
  const names = await readdir('/dev').catch(() => []);
  return names.filter((name) => USB_NAME.test(name)).map((name) => ({ path: `/dev/${name}` }));
}
