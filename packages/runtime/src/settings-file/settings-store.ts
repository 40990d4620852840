import { NematicError } from '@nematic/graphics';
import { reportError } from '../report.js';
import { Saver } from './saver.js';
import { SettingsFile } from './settings-file.js';
import { kindOf, toJson } from './to-json.js';

const MAX_VALUES_MB = 1;

interface Setting {
  readonly json: string;
  readonly value: unknown;
  readonly bytes: number;
}

function settingOf(key: string, json: string): Setting {
  return { json, value: JSON.parse(json), bytes: Buffer.byteLength(key + json) };
}

/** The settings of one file, or with no path of one run, shared by all the components that use them. */
export class SettingsStore {
  readonly #file: SettingsFile | undefined;
  readonly #saver: Saver | undefined;
  readonly #watchers = new Set<() => void>();
  #settings: Map<string, Setting> | undefined;
  #lastRefusal: string | undefined;

  constructor(path?: string) {
    this.#file = path === undefined ? undefined : new SettingsFile(path, this.#report);
    this.#saver = this.#file && new Saver(this.#file, (message) => this.#report(message));
  }

  readonly watch = (watcher: () => void): (() => void) => {
    this.#watchers.add(watcher);
    return () => {
      this.#watchers.delete(watcher);
      if (this.#watchers.size > 0 || !this.#saver) return;
      this.#saver.close();
      this.#settings = undefined;
    };
  };

  get<Value>(key: string, initial: Value): Value {
    const setting = this.#all().get(key);
    if (!setting) return initial;
    if (fits(setting.value, initial)) return setting.value as Value;
    if (this.#saver && !this.#saver.misfits.has(key) && !this.#saver.unsaved.has(key)) {
      this.#saver.misfits.add(key);
      this.#report(
        `${JSON.stringify(key)} in ${this.#file?.path} is ${kindOf(setting.value)}, but the app expects ` +
          `${kindOf(initial)}. The initial value is used, and the stored one stays in the file.`,
      );
    }
    return initial;
  }

  set(key: string, value: unknown, initial: unknown): void {
    const setting = settingOf(key, toJson(key, value));
    const name = `The setting ${JSON.stringify(key)}`;
    if (!fits(value, initial)) {
      throw new NematicError(
        `${name} starts as ${kindOf(initial)}, so it cannot become ${kindOf(value)}. Start it as null to allow any type.`,
      );
    }
    const all = this.#all();
    const old = all.get(key);
    if (old?.json === setting.json) return;
    const growth = setting.bytes - (old?.bytes ?? 0);
    if (growth > 0 && [...all.values()].reduce((sum, { bytes }) => sum + bytes, growth) > MAX_VALUES_MB * 2 ** 20) {
      throw new NematicError(
        `${name} would bring the settings above ${MAX_VALUES_MB} MB. Keep bulk data in its own file.`,
      );
    }
    all.set(key, setting);
    this.#saver?.add(key, setting.json);
    for (const watcher of this.#watchers) watcher();
  }

  /** The same values, in a store with no file. */
  copy(): SettingsStore {
    const copy = new SettingsStore();
    copy.#settings = new Map(this.#all());
    return copy;
  }

  /** The saver's hold on this method keeps a store with unsaved changes from being collected. */
  #report(message: string): void {
    reportError(new NematicError(message));
  }

  #all(): Map<string, Setting> {
    this.#settings ??= new Map(
      [...this.#read(), ...(this.#saver?.unsaved ?? [])].map(([key, json]) => [key, settingOf(key, json)]),
    );
    return this.#settings;
  }

  #read(): Map<string, string> {
    try {
      return this.#file?.read() ?? new Map();
    } catch (error) {
      const why = (error as Error).message;
      if (why !== this.#lastRefusal)
        this.#report(`Cannot read ${this.#file?.path} (${why}). It is left as it is, and the initial values are used.`);
      this.#lastRefusal = why;
      return new Map();
    }
  }
}

function fits(value: unknown, initial: unknown): boolean {
  return initial === null || kindOf(value) === kindOf(initial);
}
