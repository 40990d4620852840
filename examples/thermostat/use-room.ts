import { useState } from 'react';
import { clockTime } from '../common/clock-time.js';
import { noise } from '../common/noise.js';
import { useInterval } from '../common/use-interval.js';
import { type Settings, targetAt } from './settings.js';

export interface Room {
  readonly ticks: number;
  readonly time: string;
  readonly temperature: number;
  readonly humidity: number;
  /** Whether the boiler or the cooler is on. */
  readonly running: boolean;
  /** A temperature a minute, for the last two hours. */
  readonly history: readonly number[];
}

const TICK_MS = 5000;
const TICKS_A_MINUTE = 60_000 / TICK_MS;
/** The temperature that the room drifts to, and how much the plant adds in a tick. */
const CLIMATE = { Heat: [14, 0.05], Cool: [28, -0.05], Off: [14, 0] } as const;
const LEAK = 0.002;

/** A simulated room. On a real device, read the sensor and switch the relay here. */
export function useRoom(settings: Settings): Room {
  const [room, setRoom] = useState(firstRoom);
  useInterval(TICK_MS, () => setRoom(nextRoom(room, settings, clockTime(new Date()))));
  return { ...room, running: room.running && settings.mode !== 'Off' };
}

function firstRoom(): Room {
  const history = Array.from(
    { length: 120 },
    (_, at) => 20.4 - 3 * (1 - at / 119) ** 2 + 0.25 * Math.sin((119 - at) / 5) + 0.03 * noise(1, at),
  );
  return { ticks: 0, time: clockTime(new Date()), temperature: 20.4, humidity: 46, running: true, history };
}

function nextRoom(room: Room, settings: Settings, time: string): Room {
  const ticks = room.ticks + 1;
  const [outside, power] = CLIMATE[settings.mode];
  const shortfall = (settings[targetAt(settings, time)] - room.temperature) * Math.sign(power);
  const running = power !== 0 && shortfall > (room.running ? -settings.swing : settings.swing);
  const change = (outside - room.temperature) * LEAK + (running ? power : 0) + 0.01 * noise(2, ticks);
  const temperature = room.temperature + change;
  const history = ticks % TICKS_A_MINUTE === 0 ? [...room.history.slice(1), temperature] : room.history;
  return { ticks, time, temperature, humidity: 46 - 2 * (temperature - 20.4), running, history };
}
