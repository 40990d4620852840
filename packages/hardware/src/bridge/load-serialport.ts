import { NematicError } from '@nematic/display';
import type { SerialPort } from 'serialport';

/** Loads the optional package. Only on the main thread: its poller runs on that event loop, and crashes a worker. */
export async function loadSerialPort(): Promise<typeof SerialPort> {
  try {
    return (await import('serialport')).SerialPort;
  } catch (cause) {
    throw new NematicError(
      'The serial bridge needs the optional package serialport, which did not load. Run "npm install serialport".',
      { cause },
    );
  }
}
