import { isRecord, member, normalise } from './normalise.js';
import { PRESETS, USUAL_BOARDS } from './presets.js';
import { quote, WiringError } from './wiring-error.js';
/** Respells a wiring and fills in what its preset says. The result is still to be checked against `schema`. */
export function applyPreset(given, schema) {
  const respell = (wiring) => normalise(wiring, schema);
  const name = respell({ preset: member(given, 'preset') }).preset;
  const preset = typeof name === 'string' && Object.hasOwn(PRESETS, name) ? PRESETS[name] : undefined;
  if (name !== undefined && !preset) {
    throw new WiringError(['preset'], `is ${quote(name)}. Make it one of ${Object.keys(PRESETS).join(', ')}.`);
  }
  // The bus's type decides which keys are known, so the preset's has to be there before respelling.
  const typed = Object.entries(given).map(([key, value]) =>
    preset && /^bus$/i.test(key) && isRecord(value) && member(value, 'type') === undefined
      ? [key, { ...value, type: preset.bus.type }]
      : [key, value],
  );
  const wiring = respell(Object.fromEntries(typed));
  const { bus = preset?.bus } = wiring;
  if (!isRecord(bus)) return wiring;
  if (preset && bus.type !== preset.bus.type) {
    const problem = `is ${quote(bus.type)}, but the preset ${quote(name)} is for "${preset.bus.type}". Remove one.`;
    throw new WiringError(['bus', 'type'], problem);
  }
  const usual = bus.pins === undefined ? USUAL_BOARDS.get(bus.type) : undefined;
  const board = preset ?? (usual && PRESETS[usual]);
  if (!board) return wiring;
  const merged = { ...board.bus };
  for (const [key, own] of Object.entries(bus)) {
    const base = merged[key];
    merged[key] = isRecord(base) && isRecord(own) ? { ...base, ...own } : own;
  }
  return { ...board, ...wiring, bus: merged };
}
