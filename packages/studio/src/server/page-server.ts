import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer } from 'ws';
import { listen } from './listen.js';
import { MAX_MESSAGE_BYTES } from './messages.js';
import { type Reply, readPageFiles } from './page-files.js';
import { refusal } from './refusal.js';
import { Viewer, type ViewerHost } from './viewer.js';

const MAX_VIEWERS = 32;
const SOCKET_PATH = '/socket';
const HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; base-uri 'none'; " +
    "form-action 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
  'Cache-Control': 'no-store',
};

export interface PageHost extends ViewerHost {
  /** A file that is made on request. */
  generate(path: string): Reply | undefined;
  onError(error: unknown): void;
}

export interface PageServer {
  readonly url: string;
  /** Tells every open page that there is something new. */
  invalidate(): void;
  close(): Promise<void>;
}

/** Serves the page, and keeps each open copy of it up to date. */
export async function startPageServer(page: PageHost, host: string, port?: number): Promise<PageServer> {
  const files = await readPageFiles();
  const viewers = new Set<Viewer>();
  const sockets = new WebSocketServer({ noServer: true, maxPayload: MAX_MESSAGE_BYTES });

  function answer(request: IncomingMessage): [status: number, reply: Reply] {
    const refused = refusal(request, host);
    if (refused) return [403, plain(refused)];
    if (request.method !== 'GET' && request.method !== 'HEAD') return [405, plain('Only GET and HEAD are served.')];
    const [path] = (request.url ?? '').split('?');
    try {
      const reply = files.get(path) ?? page.generate(path);
      return reply ? [200, reply] : [404, plain('There is no such file.')];
    } catch (error) {
      page.onError(error);
      return [500, plain('The file could not be made. The page shows why.')];
    }
  }

  function respond(request: IncomingMessage, response: ServerResponse): void {
    const [status, { type, body, fileName }] = answer(request);
    if (fileName) response.setHeader('Content-Disposition', `attachment; filename="${fileName}"`);
    response.writeHead(status, { ...HEADERS, 'Content-Type': type }).end(body);
  }

  function upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    socket.on('error', () => socket.destroy());
    const forbidden = refusal(request, host) !== undefined || request.url !== SOCKET_PATH;
    if (forbidden || viewers.size >= MAX_VIEWERS) {
      const status = forbidden ? '403 Forbidden' : '503 Service Unavailable';
      socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\n\r\n`, () => socket.destroy());
      return;
    }
    sockets.handleUpgrade(request, socket, head, (connection) => {
      const viewer = new Viewer(connection, page);
      viewers.add(viewer);
      connection.on('close', () => viewers.delete(viewer));
    });
  }

  const server = createServer(respond).on('upgrade', upgrade);
  return {
    url: await listen(server, host, port),
    invalidate() {
      for (const viewer of viewers) viewer.invalidate();
    },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const connection of sockets.clients) connection.terminate();
      server.closeAllConnections();
      await closed;
    },
  };
}

function plain(line: string): Reply {
  return { type: 'text/plain; charset=utf-8', body: `${line}\n` };
}
