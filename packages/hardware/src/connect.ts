import { type Module, type Transport, withSettings } from '@nematic/display';
import { connectBridge } from './bridge/bridge-transport.js';
import type { Job } from './job.js';
import { type CheckedWiring, checkWiring } from './wiring/check-wiring.js';
import { fitModule } from './wiring/fit-module.js';
import type { Wiring } from './wiring/wiring.js';
import { WiringError } from './wiring/wiring-error.js';
import { withInputs } from './with-inputs.js';
import { WorkerTransport } from './worker-transport.js';

export interface Connection {
  /** The module with the wiring's settings and bus width, which its driver must be made from. */
  readonly module: Module;
  readonly transport: Transport;
}

/** Checks a wiring against a module, and makes the transport for its panel and inputs. Nothing is opened yet. */
export function connect(module: Module, wiring: Wiring): Connection {
  return connectThrough((job) => new WorkerTransport(job), module, wiring);
}

/** As `connect`, with the choice of where jobs run. */
export function connectThrough(run: (job: Job) => Transport, given: Module, wiring: Wiring): Connection {
  const { bus, inputs = [], settings } = checkWiring(wiring);
  const set = withSettings(given, settings);
  const { module, transport } = connectPanel(run, set, bus);

  const { busWidth } = module.settings;
  if (set.settings.busWidth !== busWidth && Object.keys(settings ?? {}).some((key) => /^busWidth$/i.test(key))) {
    throw new WiringError(['settings', 'busWidth'], `disagrees with the pins, which make it ${busWidth}. Remove it.`);
  }
  if (inputs.length === 0) return { module, transport };

  // Inputs have a worker of their own, so that a long frame never holds up a key.
  const chip = 'chip' in bus ? bus.chip : undefined;
  const onChip = inputs.map((input) => (input.type === 'evdev' ? input : { ...input, chip: input.chip ?? chip }));
  return { module, transport: withInputs(transport, run({ module, inputs: onChip })) };
}

function connectPanel(run: (job: Job) => Transport, given: Module, bus: CheckedWiring['bus']): Connection {
  if (bus.type === 'bridge') return connectBridge(given, bus);
  const module = fitModule(given, bus);
  return { module, transport: run({ module, bus }) };
}
