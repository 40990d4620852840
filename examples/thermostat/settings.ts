export interface Settings {
  readonly name: string;
  readonly mode: 'Heat' | 'Cool' | 'Off';
  readonly target: number;
  /** Whether `nightTarget` holds from `nightFrom` until `nightUntil`. */
  readonly night: boolean;
  readonly nightTarget: number;
  readonly nightFrom: string;
  readonly nightUntil: string;
  /** How far the room may drift from the target before the plant switches. */
  readonly swing: number;
  readonly address: string;
}

export type ChangeSettings = (change: Partial<Settings>) => void;

export const TARGETS = { min: 5, max: 30, step: 0.5 };

export const FACTORY_SETTINGS: Settings = {
  name: 'Living room',
  mode: 'Heat',
  target: 21,
  night: true,
  nightTarget: 17,
  nightFrom: '22:30',
  nightUntil: '06:30',
  swing: 0.3,
  address: '192.168.1.40',
};

/** The setting that holds at a time of day such as `'23:15'`. */
export function targetAt({ night, nightFrom, nightUntil }: Settings, time: string): 'target' | 'nightTarget' {
  const [begun, unfinished] = [time >= nightFrom, time < nightUntil];
  return night && (nightFrom > nightUntil ? begun || unfinished : begun && unfinished) ? 'nightTarget' : 'target';
}
