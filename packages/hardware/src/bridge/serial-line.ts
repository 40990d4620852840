import { NematicError } from '@nematic/display';
import { listSerialPorts, type SerialPortInfo } from './list-ports.js';
import { loadSerialPort } from './load-serialport.js';

/** An open serial port. */
export interface SerialLine {
  readonly path: string;
  readonly baud: number;
  listen(listener: { data(bytes: Uint8Array): void; lost(error: Error): void }): void;
  write(bytes: Uint8Array): void;
  close(): Promise<void>;
}

export type OpenLine = (path: string | undefined, baud: number) => Promise<SerialLine>;

/** Opens `given`, or else the only port that may be an Arduino. */
export async function openSerialLine(given: string | undefined, baud: number): Promise<SerialLine> {
  const SerialPort = await loadSerialPort();
  const path = given ?? pickPort(await listSerialPorts());
  const port = new SerialPort({ path, baudRate: baud, autoOpen: false });
  const failure = await new Promise<Error | null>((resolve) => port.open(resolve));
  if (failure) throw new NematicError(`Cannot open ${path}: ${await explain(failure.message)}`, { cause: failure });
  return {
    path,
    baud,
    listen({ data, lost }) {
      const gone = (cause: unknown): void =>
        lost(new NematicError(`The board on ${path} is gone. Check its USB cable.`, { cause }));
      port.on('data', data).on('error', gone).on('close', gone);
    },
    write: (bytes) => void port.write(bytes),
    // Closing fails only on a port that is closed already.
    close: () => new Promise((resolve) => port.close(() => resolve())),
  };
}

function pickPort(ports: readonly SerialPortInfo[]): string {
  const likely = ports.filter((port) => port.likely);
  if (likely.length === 1) return likely[0].path;
  throw new NematicError(
    likely.length > 1
      ? `Several ports may be the bridge: ${names(likely)}. Name one as "port" in the wiring.`
      : `No USB port looks like an Arduino. Plug it in, or name its "port" in the wiring. ${choices(ports)}`,
  );
}

function names(ports: readonly SerialPortInfo[]): string {
  return ports.map(({ path, description }) => (description ? `${path} (${description})` : path)).join(', ');
}

/** A PC lists 32 built-in ports that it does not have, so the likely ones come first and the list is cut. */
function choices(ports: readonly SerialPortInfo[]): string {
  const first = ports.toSorted((a, b) => Number(b.likely) - Number(a.likely)).slice(0, 6);
  if (first.length === 0) return 'No serial port was found.';
  return `The ports are ${names(first)}${first.length < ports.length ? ' and more' : ''}.`;
}

/** serialport gives no error codes, only each system's own words. */
async function explain(message: string): Promise<string> {
  if (/no such|not found/i.test(message)) {
    return `there is no such port. Plug the board in, or change "port". ${choices(await listSerialPorts())}`;
  }
  if (/permission denied/i.test(message)) {
    return 'you have no permission. Run "sudo usermod -aG dialout $USER" (uucp on Arch), then log in again.';
  }
  if (/cannot lock|resource busy|access denied/i.test(message)) {
    return 'another program is using it. Close the Serial Monitor of the Arduino IDE, or the other Nematic app.';
  }
  return `${message.replace(/^Error:? /, '')}. Check that "port" names a serial port, and that it takes this "baud".`;
}
