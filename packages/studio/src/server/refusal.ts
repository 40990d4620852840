import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import { hostname } from 'node:os';

const HOST_HEADER = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d{1,5})?$/;

function isLoopback(name: string): boolean {
  return name === 'localhost' || name === '::1' || (isIP(name) === 4 && name.startsWith('127.'));
}

/**
 * Why a request must be refused, if it must. `host` is what the server listens on. The port is not checked, so that
 * a tunnel or a container may use another.
 */
export function refusal({ headers }: Pick<IncomingMessage, 'headers'>, host: string): string | undefined {
  const asked = headers.host?.toLowerCase() ?? '';
  const [, address, name = address] = HOST_HEADER.exec(asked) ?? [];
  if (name === undefined || !isOwnName(name, host.toLowerCase())) {
    return 'This server does not answer to that host name. Use the address that "nematic dev" printed.';
  }
  const { origin, upgrade, 'sec-fetch-site': site = 'none', 'sec-fetch-dest': destination } = headers;
  // A browser names the origin of every WebSocket. It names none for an image or a script, but says whose page asks.
  const own = origin === undefined ? upgrade === undefined : origin.toLowerCase() === `http://${asked}`;
  const linked = destination === 'document';
  if (own && (site === 'none' || site === 'same-origin' || linked)) return undefined;
  return 'Pages from other origins may not use this server.';
}

/** Anybody can point a name of theirs at this machine, and so make their page its origin. An address is safe. */
function isOwnName(name: string, host: string): boolean {
  if (isLoopback(name) || name === host) return true;
  const machine = hostname().toLowerCase();
  return !isLoopback(host) && (isIP(name) !== 0 || name === machine || name === `${machine}.local`);
}
