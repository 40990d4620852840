import {
  BigDigits,
  Box,
  Button,
  Gauge,
  Icon,
  type Key,
  Slider,
  Sparkline,
  Text,
  useDisplay,
  useInput,
  useNavigation,
} from 'nematic';
import type { ReactNode } from 'react';
import { Labelled } from '../common/Labelled.js';
import { Line } from '../common/Line.js';
import { useSize } from '../common/use-size.js';
import { type ChangeSettings, type Settings, TARGETS, targetAt } from './settings.js';
import type { Room } from './use-room.js';

interface View {
  room: Room;
  name: string;
  /** The temperature and the target, as text. */
  now: string;
  set: string;
  target: number;
  setTarget(target: number): void;
  /** What the plant is doing, as an icon and as a word. */
  icon: 'flame' | 'snowflake' | 'moon' | 'check' | 'power';
  status: string;
}

const STEPS: Partial<Record<Key, number>> = { up: 1, right: 1, cw: 1, down: -1, left: -1, ccw: -1 };
const FORMS = { tiny: Tiny, short: Short, cells: Cells, dots: Dots, large: Large };

export function Home({
  room,
  settings,
  change,
}: {
  room: Room;
  settings: Settings;
  change: ChangeSettings;
}): ReactNode {
  const size = useSize();
  const { push } = useNavigation();
  const which = targetAt(settings, room.time);
  const target = settings[which];
  const setTarget = (to: number): void => change({ [which]: Math.min(TARGETS.max, Math.max(TARGETS.min, to)) });
  // The large form has a slider and buttons for this.
  useInput(
    (event) => {
      if (event.type !== 'key') return;
      const step = STEPS[event.key];
      if (step) setTarget(target + step * TARGETS.step);
      if (event.key === 'select') push('menu');
    },
    { active: size !== 'large' },
  );
  const Form = FORMS[size];
  const texts = { name: settings.name, now: room.temperature.toFixed(1), set: target.toFixed(1) };
  return <Form {...texts} {...statusOf(room, settings)} room={room} target={target} setTarget={setTarget} />;
}

function statusOf(room: Room, settings: Settings): Pick<View, 'icon' | 'status'> {
  if (settings.mode === 'Off') return { icon: 'power', status: 'Off' };
  if (room.running) return { icon: settings.mode === 'Heat' ? 'flame' : 'snowflake', status: settings.mode };
  return targetAt(settings, room.time) === 'target'
    ? { icon: 'check', status: 'Idle' }
    : { icon: 'moon', status: 'Night' };
}

function Tiny({ now, set, icon }: View): ReactNode {
  return (
    <>
      <Line>
        <Text>{now}°C</Text>
        <Icon name={icon} />
      </Line>
      <Line>
        <Text>Set</Text>
        <Text>{set}</Text>
      </Line>
    </>
  );
}

function Short({ now, set, icon }: View): ReactNode {
  return (
    <Line flex={1}>
      <BigDigits value={`${now}°`} width="12ch" />
      <Box alignItems="flex-end">
        <Labelled icon={icon}>Set</Labelled>
        <Text>{set}</Text>
      </Box>
    </Line>
  );
}

function Cells({ room, now, set, icon, status }: View): ReactNode {
  const { columns } = useDisplay();
  return (
    <Line flex={1}>
      <BigDigits value={`${now}°`} width="12ch" height="4lh" />
      {columns >= 32 && <Sparkline data={room.history} flex={1} marginX="2ch" />}
      <Box alignItems="flex-end">
        <Text>{room.time}</Text>
        <Labelled icon="drop">{room.humidity.toFixed(0)}%</Labelled>
        <Labelled icon={icon}>{status}</Labelled>
        <Text>Set {set}</Text>
      </Box>
    </Line>
  );
}

function Dots({ room, name, now, set, icon, status }: View): ReactNode {
  return (
    <>
      <Line inverse paddingX={1} paddingTop={1}>
        <Text wrap="truncate">{name}</Text>
        <Text>{room.time}</Text>
      </Line>
      <Line flex={1} marginY={4}>
        <BigDigits value={`${now}°`} flex={1} maxHeight={48} />
        <Box justifyContent="space-around" width="7ch">
          <Labelled icon={icon}>{status}</Labelled>
          <Labelled icon="drop">{room.humidity.toFixed(0)}%</Labelled>
        </Box>
      </Line>
      <Line alignItems="flex-end" columnGap="1ch">
        <Text>Set {set}°C</Text>
        <Sparkline data={room.history} flex={1} height={12} />
      </Line>
    </>
  );
}

function Large({ room, name, now, set, target, setTarget, icon, status }: View): ReactNode {
  const { push } = useNavigation();
  return (
    <>
      <Line inverse paddingX="1ch">
        <Text wrap="truncate">{name}</Text>
        <Text>{room.time}</Text>
      </Line>
      <Line flex={1} marginY="1lh" marginX="1ch">
        <BigDigits value={`${now}°C`} flex={1} />
        <Gauge value={room.humidity} label="Humidity" unit="%" width="13ch" />
      </Line>
      <Line marginX="1ch">
        <Text>Set {set}°C</Text>
        <Labelled icon={icon}>{status}</Labelled>
      </Line>
      <Slider value={target} onChange={setTarget} {...TARGETS} marginX="1ch" />
      <Line marginX={5}>
        <Button label="History" flex={1} onSelect={() => push('history')} />
        <Button label="Menu" flex={1} onSelect={() => push('menu')} autoFocus />
      </Line>
    </>
  );
}
