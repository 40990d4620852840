import type { Frame, Module, ModulePlugin, Transport } from '@nematic/display';
import { createRoot, type DisplayOptions, type Root } from '@nematic/renderer';
import { Output } from './output.js';

export interface SessionOptions extends DisplayOptions {
  /** An error that no boundary of the app caught. */
  onError(error: unknown): void;
  /** A frame that cannot be shown exactly, or news of the link. */
  onMessage(message: string, kind: 'warning' | 'link'): void;
}

/** One app on one module, and the panels that show it: an emulated one, a real one, or both. */
export class Session {
  readonly root: Root;
  readonly #plugin: ModulePlugin;
  readonly #options: SessionOptions;
  readonly #outputs: Output[] = [];
  #frame: Frame | undefined;
  #serial = 0;
  #changed = true;
  /** Set on closing, when the frame stops following the app too. */
  #lastText: string[] | undefined;

  constructor(plugin: ModulePlugin, options: SessionOptions) {
    this.#plugin = plugin;
    this.#options = options;
    const onChange = (): void => {
      this.#changed = true;
      for (const output of this.#outputs) output.invalidate();
    };
    this.root = createRoot(plugin.module, { ...options, onChange });
  }

  /** The newest frame. Its buffers are reused. */
  get frame(): Frame {
    if ((this.#changed && !this.#lastText) || !this.#frame) {
      this.#changed = false;
      this.#frame = this.root.frame();
      this.#serial++;
    }
    return this.#frame;
  }

  /** The text of the newest frame, line by line. */
  text(): string[] {
    return this.#lastText ?? this.root.text();
  }

  /** Present while any panel has writes on their way. */
  get sending(): Promise<void> | undefined {
    return this.#outputs.find((output) => output.sending)?.sending;
  }

  /** Adds a panel, which the caller then opens. `module` has the settings that its wiring calls for. */
  addOutput(transport: Transport, module: Module = this.#plugin.module): Output {
    const { root } = this;
    const { onMessage } = this.#options;
    let taken = Number.NaN;
    const output = new Output(
      this.#plugin.createDriver(module, { onWarning: (message) => onMessage(message, 'warning') }),
      transport,
      {
        frame: () => {
          const { frame } = this;
          const missedOne = !(this.#serial - taken <= 1);
          taken = this.#serial;
          return missedOne ? { ...frame, damage: undefined } : frame;
        },
        backlight: () => root.backlight,
        input: root.input,
        cancelInput: root.cancelInput,
        report: (message) => onMessage(message, 'link'),
      },
    );
    this.#outputs.push(output);
    return output;
  }

  /** Unmounts the app. The panels are left showing its last frame. */
  async close(): Promise<void> {
    // A handler that sets a farewell and then unmounts has yet to commit it.
    await undefined;
    const outputs = this.#outputs.splice(0);
    try {
      await Promise.all(outputs.map((output) => output.sending));
      this.#frame = this.frame;
      this.#lastText = this.text();
      await Promise.all(outputs.map((output) => output.close()));
    } finally {
      await this.root.unmount();
    }
  }
}
