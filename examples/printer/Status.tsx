import {
  Blink,
  Box,
  Button,
  Gauge,
  Icon,
  ProgressBar,
  Spinner,
  Text,
  useDisplay,
  useInput,
  useNavigation,
} from 'nematic';
import type { ReactNode } from 'react';
import { Labelled } from '../common/Labelled.js';
import { Line } from '../common/Line.js';
import { useSize } from '../common/use-size.js';
import { CARD, duration, type Job, type Machine } from './machine.js';
import { Preview } from './Preview.js';
import { type PanelProps, useJob } from './use-job.js';

const NOZZLE = '#####\n#####\n.###.\n.###.\n..#..\n.....\n..#..';
const BED = '.#..#\n#..#.\n.#..#\n#..#.\n.....\n#####\n#####';
const FORMS = { tiny: Short, short: Short, cells: Cells, dots: Dots, large: Large };

export function Status(props: PanelProps): ReactNode {
  const { push } = useNavigation();
  useInput((event) => {
    if (event.type === 'key' && event.key === 'select') push('menu');
  });
  const Form = FORMS[useSize()];
  return <Form {...props} />;
}

function Heater({ art, now, target }: { art: string; now: number; target?: number }): ReactNode {
  return (
    <Box flexDirection="row" columnGap={useDisplay().cells ? 0 : 2}>
      <Icon art={art} alt={art === BED ? 'B' : 'N'} />
      <Text wrap="clip">{Math.round(now) + (target === undefined ? '' : `/${target}°`)}</Text>
    </Box>
  );
}

/** What the printer is doing: the file's name while all is well. */
function Activity({ job }: { job: Job | undefined }): ReactNode {
  const gap = useSize() === 'tiny' ? 0 : '1ch';
  if (job?.phase === 'Paused') return <Blink>Paused</Blink>;
  return (
    <Box flexDirection="row" flexShrink={1} columnGap={gap}>
      <Text wrap="marquee">{job?.phase === 'Printing' ? job.name : (job?.phase ?? 'Ready')}</Text>
      {job?.phase === 'Heating' && <Spinner />}
    </Box>
  );
}

function Progress({ job }: { job: Job | undefined }): ReactNode {
  if (!job) return <Text>{CARD.length} files on card</Text>;
  return <Gauge value={Math.floor(job.done * 100)} unit="%" height="1lh" />;
}

function timeLeft({ job, speed }: Machine): string {
  return job ? duration(((1 - job.done) * job.minutes * 100) / speed) : '';
}

function Short({ machine }: PanelProps): ReactNode {
  const { job } = machine;
  const roomy = useSize() !== 'tiny';
  return (
    <>
      <Line>
        <Heater art={NOZZLE} now={machine.nozzle} />
        <Heater art={BED} now={machine.bed} />
        {roomy && (
          <Text width="5ch" align="right">
            {timeLeft(machine)}
          </Text>
        )}
      </Line>
      {job?.phase === 'Printing' ? (
        <Line>
          <ProgressBar value={job.done} max={1} flex={1} />
          <Text width="4ch" align="right">
            {Math.floor(job.done * 100)}%
          </Text>
        </Line>
      ) : (
        <Activity job={job} />
      )}
    </>
  );
}

function Cells({ machine }: PanelProps): ReactNode {
  const { job, nozzle, nozzleTarget, bed, bedTarget } = machine;
  const wide = useDisplay().columns >= 32;
  const heaters = [
    { art: NOZZLE, now: nozzle, target: nozzleTarget, max: 280 },
    { art: BED, now: bed, target: bedTarget, max: 110 },
  ];
  const extras = [
    <Labelled key="fan" icon="fan">
      {machine.fan}%
    </Labelled>,
    <Text key="z">Z{machine.z.toFixed(1)}</Text>,
  ];
  return (
    <>
      {heaters.map(({ max, ...heater }, at) => (
        <Line key={heater.art}>
          <Box width="10ch">
            <Heater {...heater} />
          </Box>
          {wide && <ProgressBar value={heater.now} max={max} flex={1} />}
          <Box width="8ch" alignItems="flex-end">
            {extras[at]}
          </Box>
        </Line>
      ))}
      <Line columnGap="1ch">
        <Activity job={job} />
        {job && <Text flexShrink={0}>{timeLeft(machine)} left</Text>}
      </Line>
      <Progress job={job} />
    </>
  );
}

function Dots({ machine }: PanelProps): ReactNode {
  const { job } = machine;
  return (
    <>
      <Line inverse paddingX={1} paddingTop={1} columnGap="1ch">
        <Activity job={job} />
        <Text flexShrink={0}>{timeLeft(machine)}</Text>
      </Line>
      <Line flex={1} marginY={2}>
        <Box justifyContent="space-around">
          <Heater art={NOZZLE} now={machine.nozzle} target={machine.nozzleTarget} />
          <Heater art={BED} now={machine.bed} target={machine.bedTarget} />
          <Labelled icon="fan">{machine.fan}%</Labelled>
          <Text>Z {machine.z.toFixed(1)}mm</Text>
        </Box>
        <Preview job={job} width={48} />
      </Line>
      <Progress job={job} />
    </>
  );
}

function Large({ machine, command }: PanelProps): ReactNode {
  const { job } = machine;
  const { push } = useNavigation();
  const actions = useJob({ machine, command });
  return (
    <>
      <Line inverse paddingX="1ch" columnGap="1ch">
        <Activity job={job} />
        {job && <Text flexShrink={0}>{timeLeft(machine)} left</Text>}
      </Line>
      <Line flex={1} marginTop="1lh" marginX="1ch" columnGap="1ch">
        <Gauge flex={1} label="Nozzle" value={machine.nozzle} target={machine.nozzleTarget} max={280} unit="°C" />
        <Gauge flex={1} label="Bed" value={machine.bed} target={machine.bedTarget} max={110} unit="°C" />
        <Preview job={job} width="10ch" />
      </Line>
      <Box marginTop="1lh" marginX="1ch">
        <Line>
          <Labelled icon="fan">{machine.fan}%</Labelled>
          <Labelled icon="clock">{machine.speed}%</Labelled>
          <Text>Z {machine.z.toFixed(1)}mm</Text>
        </Line>
        <Progress job={job} />
      </Box>
      <Line marginX={5}>
        <Button flex={1} label={actions.toggleLabel} onSelect={actions.toggle} disabled={!job} />
        <Button flex={1} label="Stop" onSelect={actions.stop} disabled={!job} />
        <Button flex={1} label="Menu" onSelect={() => push('menu')} autoFocus />
      </Line>
    </>
  );
}
