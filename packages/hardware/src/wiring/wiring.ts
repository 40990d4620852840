import type { Setting } from '@nematic/display';
import type { BridgeWiring } from '../bridge/bridge-wiring.js';
import type { LinuxBus } from './bus-wiring.js';
import type { InputWiring } from './input-wiring.js';
import type { PresetName } from './presets.js';

/** How a panel and its controls are connected. A wiring file holds the same, as JSON with comments. */
export interface Wiring {
  /** For editors. Nematic ignores it. */
  $schema?: string;
  /** The version of this format. */
  version: 1;
  /** A common board, which supplies whatever `bus` and `inputs` leave out. Default none. */
  preset?: PresetName;
  /** How the panel is connected. Needed unless there is a preset. */
  bus?: LinuxBus | BridgeWiring;
  /** Buttons, encoders, keypads and input devices. Default: the preset's, or none. */
  inputs?: readonly InputWiring[];
  /** Changes to the module's settings, such as `{ rom: 'A02' }`. Default none. */
  settings?: Readonly<Record<string, Setting>>;
}
