import { relative } from 'node:path';
import type { ModulePlugin } from '@nematic/display';
import { NematicError } from '@nematic/graphics';
import type { Wiring } from '@nematic/hardware';
import type { DisplayOptions } from '@nematic/renderer';
import { beforeStop, connectWiring, printable, resolveModule } from '@nematic/runtime/host';
import { Bench } from '../bench/bench.js';
import { describeProblem } from '../refresh/describe-problem.js';
import { type AppWatcher, watchApp } from '../refresh/watch-app.js';
import { obey } from './obey.js';
import { type PageHost, type PageServer, startPageServer } from './page-server.js';
import { savedFile } from './saved-file.js';
import type { AppStatus } from './views.js';

const DEFAULT_MODULE = 'pg12864wrm';
const LOOPBACK = '127.0.0.1';
/** After these, an error from running the app is out of date. One from loading it stands until the next save. */
const ENDS_AN_ERROR = ['restart', 'place', 'dismiss'];

export interface StudioOptions {
  /** The file whose default export is the app. Required. */
  readonly app: string;
  /** The module to start with. Default `pg12864wrm`. */
  readonly plugin?: ModulePlugin;
  /** 0 takes any free port. Default: the first free one from 4478 on. */
  readonly port?: number;
  /** The address to listen on. Default `127.0.0.1`. */
  readonly host?: string;
  /** A real panel that follows along, or the path of its wiring file. It needs `plugin`. Default: none. */
  readonly wiring?: Wiring | string;
  /** Turns the picture clockwise, on graphic modules. Default 0. */
  readonly rotate?: DisplayOptions['rotate'];
}

export interface Studio {
  readonly url: string;
  /** Stops the app and the server, and releases the real panel. */
  close(): Promise<void>;
}

/** Runs an app in this process, and serves the page that shows it. An error in the app does not stop either. */
export async function startStudio(options: StudioOptions): Promise<Studio> {
  const { app, port, host = LOOPBACK, wiring, rotate } = options;
  if (wiring !== undefined && !options.plugin) {
    throw new NematicError('A wiring needs its module. Name the one that is connected with --module.');
  }
  const plugin = options.plugin ?? resolveModule({ module: DEFAULT_MODULE });
  const wired = wiring === undefined ? undefined : await connectWiring(plugin.module, wiring);
  let server: PageServer | undefined;
  let watcher: AppWatcher | undefined;
  let status: AppStatus = { loads: 0 };

  function setStatus(next: AppStatus): void {
    status = next;
    server?.invalidate();
  }

  function report(error: unknown, broken: boolean): void {
    const problem = describeProblem(error, (path) => watcher?.owns(path) ?? false);
    // Every panel meets the same error, and a build that fails is tried again and again.
    if (JSON.stringify(problem) === JSON.stringify(status.problem)) return;
    console.error(printable(`nematic: ${problem.place ? `${problem.place}: ` : ''}${problem.message}`));
    setStatus({ ...status, problem, broken });
  }

  /** What keeps the saved files from loading matters more than a fault in the older code that runs on. */
  function onError(error: unknown): void {
    if (!status.broken) report(error, false);
  }

  const bench = new Bench({
    app: relative('', app),
    plugin: { ...plugin, module: wired?.module ?? plugin.module },
    transport: wired?.transport,
    rotate,
    onChange: () => server?.invalidate(),
    onError,
  });
  const page: PageHost = {
    state: () => ({ setup: bench.setup, status, panels: bench.stations.map(({ view }) => view) }),
    handle(message) {
      if (ENDS_AN_ERROR.includes(message.type) && !status.broken) setStatus({ loads: status.loads });
      if (message.type !== 'dismiss') obey(bench, message).catch(onError);
    },
    cancelInput: () => bench.cancelInput(),
    generate: (path) => savedFile(bench, path),
    onError,
  };

  async function close(): Promise<void> {
    await watcher?.close();
    await Promise.all([server?.close(), bench.close()]);
    process.off('uncaughtException', onError).off('unhandledRejection', onError);
    withdraw?.();
  }
  const withdraw = wired && beforeStop(close);

  try {
    await bench.open();
    server = await startPageServer(page, host, port);
    // The app's timers and promises fail in this process too.
    process.on('uncaughtException', onError).on('unhandledRejection', onError);
    watcher = await watchApp(app, {
      onLoad: () => setStatus({ loads: status.loads + 1 }),
      show: (element) => bench.show(element),
      onError: (error) => report(error, true),
    });
    return { url: server.url, close };
  } catch (error) {
    await close();
    throw error;
  }
}
