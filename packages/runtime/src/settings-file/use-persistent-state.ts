import { NematicError } from '@nematic/graphics';
import { useDisplay } from '@nematic/renderer';
import { type Dispatch, type SetStateAction, useMemo, useSyncExternalStore } from 'react';
import { findStore } from './find-store.js';
import { toJson } from './to-json.js';

export interface PersistentStateOptions {
  /** The settings file. Default: `NEMATIC_SETTINGS`, or else `settings.json` in the working directory. */
  readonly file?: string;
}

/** `useState` for a value that outlives the process. Components that use the same key share the value. */
export function usePersistentState<Value>(
  key: string,
  initial: Value | (() => Value),
  { file }: PersistentStateOptions = {},
): [Value, Dispatch<SetStateAction<Value>>] {
  const display = useDisplay();
  // biome-ignore lint/correctness/useExhaustiveDependencies: as with `useState`, a later `initial` is ignored
  const { watch, get, set } = useMemo(() => {
    if (typeof key !== 'string' || key === '') {
      throw new NematicError('usePersistentState needs a key first, as in usePersistentState("target", 180).');
    }
    if (file !== undefined && (typeof file !== 'string' || file === '')) {
      throw new NematicError(`"file" of the setting ${JSON.stringify(key)} must be a path, such as "settings.json".`);
    }
    const first = typeof initial === 'function' ? (initial as () => Value)() : initial;
    toJson(key, first);
    const store = findStore(display, file);
    const get = (): Value => store.get(key, first);
    const set = (next: SetStateAction<Value>): void =>
      store.set(key, typeof next === 'function' ? (next as (value: Value) => Value)(get()) : next, first);
    return { watch: store.watch, get, set };
  }, [display, file, key]);
  return [useSyncExternalStore(watch, get), set];
}
