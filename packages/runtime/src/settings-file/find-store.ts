import { resolve } from 'node:path';
import type { DisplayInfo } from '@nematic/renderer';
import { followLinks } from './follow-links.js';
import { SettingsStore } from './settings-store.js';

const inMemory = new WeakMap<DisplayInfo, SettingsStore>();
const copies = new WeakMap<DisplayInfo, Map<SettingsStore, SettingsStore>>();
const onDisk = new Map<string, WeakRef<SettingsStore>>();

/** From now on the settings on this display that name no file touch none. */
export function keepSettingsInMemory(display: DisplayInfo): void {
  inMemory.set(display, new SettingsStore());
}

/** Whether what mounts on this display from now on gets a fresh copy of each file's settings, which is never saved. */
export function copySettings(display: DisplayInfo, on: boolean): void {
  if (on) copies.set(display, new Map());
  else copies.delete(display);
}

export function findStore(display: DisplayInfo, file: string | undefined): SettingsStore {
  const memory = file === undefined && inMemory.get(display);
  if (memory) return memory;
  const store = storeOf(file);
  const own = copies.get(display);
  if (own && !own.has(store)) own.set(store, store.copy());
  return own?.get(store) ?? store;
}

/** One store for each file, by whatever name it is reached, for as long as anything holds it. */
function storeOf(file: string | undefined): SettingsStore {
  const path = resolve(file ?? (process.env.NEMATIC_SETTINGS || 'settings.json'));
  const real = followLinks(path);
  const known = onDisk.get(real)?.deref();
  if (known) return known;
  for (const [name, store] of onDisk) if (!store.deref()) onDisk.delete(name);
  const store = new SettingsStore(path);
  onDisk.set(real, new WeakRef(store));
  return store;
}
