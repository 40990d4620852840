import { once } from 'node:events';
import type { Server } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { NematicError } from '@nematic/graphics';

const DEFAULT_PORT = 4478;
const PORTS_TO_TRY = 20;
const EVERY_ADDRESS = ['0.0.0.0', '::'];

/** Starts a server and returns its URL. With no port it takes the first free one from the default on. */
export async function listen(server: Server, host: string, port?: number): Promise<string> {
  if (port !== undefined && !(Number.isInteger(port) && port >= 0 && port <= 65_535)) {
    throw new NematicError(`There is no port ${port}. Give a whole number up to 65535, or 0 for any free port.`);
  }
  // Node would read an empty name as every address.
  if (host.trim() === '') throw new NematicError('The host is empty. Give an address, or leave --host out.');
  const lastPort = port ?? DEFAULT_PORT + PORTS_TO_TRY - 1;
  for (let tried = port ?? DEFAULT_PORT; !server.listening; tried++) {
    try {
      await once(server.listen(tried, host), 'listening');
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code !== 'EADDRINUSE' || tried === lastPort) throw new NematicError(explain(code, host, tried));
    }
  }
  const name = EVERY_ADDRESS.includes(host) ? 'localhost' : isIPv6(host) ? `[${host}]` : host;
  return `http://${name}:${(server.address() as AddressInfo).port}/`;
}

function explain(code: string | undefined, host: string, port: number): string {
  if (code === 'EADDRINUSE') return `Port ${port} is taken. Stop the program that has it, or give another with --port.`;
  if (code === 'EACCES') return `You may not listen on port ${port}. Give one above 1023 with --port.`;
  return `Cannot listen on ${JSON.stringify(host)} (${code}). Give one of this machine's addresses with --host.`;
}
