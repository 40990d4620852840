import { ActionItem, List, Menu, NumberItem, Submenu, useNavigation, useToast, ValueItem } from 'nematic';
import type { ReactNode } from 'react';
import { CARD, COOL_DOWN, duration, MATERIALS, type Machine } from './machine.js';
import { type PanelProps, useJob } from './use-job.js';

/** Its items come and go with the print, and the focus stays where it was. */
export function MainMenu({ machine, command }: PanelProps): ReactNode {
  const { push, pop, home } = useNavigation();
  const toast = useToast();
  const actions = useJob({ machine, command });
  const bind = (name: Exclude<keyof Machine, 'job'>) => ({
    value: machine[name],
    onChange: (value: number) => command({ [name]: value }),
  });

  function heat(targets: Partial<Machine>, notice: string): void {
    command(targets);
    home();
    toast(notice);
  }

  return (
    <Menu title="Printer" onBack={pop}>
      {machine.job ? (
        <>
          <ActionItem label={actions.toggleLabel} onSelect={actions.toggle} />
          <ActionItem label="Stop" onSelect={actions.stop} />
        </>
      ) : (
        <>
          <Submenu label="Print">
            <List
              count={CARD.length}
              renderRow={(at) => ({ label: CARD[at].name, value: duration(CARD[at].minutes) })}
              onSelect={(at) => actions.start(CARD[at])}
            />
          </Submenu>
          <Submenu label="Preheat">
            {Object.entries(MATERIALS).map(([name, targets]) => (
              <ActionItem
                key={name}
                label={name}
                value={`${targets.nozzleTarget}°C`}
                onSelect={() => heat(targets, 'Heating')}
              />
            ))}
            <ActionItem label="Off" onSelect={() => heat(COOL_DOWN, 'Cooling')} />
          </Submenu>
        </>
      )}
      <Submenu label="Tune">
        <NumberItem label="Speed" {...bind('speed')} min={10} max={300} step={5} unit="%" />
        <NumberItem label="Nozzle" {...bind('nozzleTarget')} min={0} max={280} unit="°C" />
        <NumberItem label="Bed" {...bind('bedTarget')} min={0} max={110} unit="°C" />
        <NumberItem label="Fan" {...bind('fan')} onPreview={bind('fan').onChange} min={0} max={100} step={5} unit="%" />
        {machine.job ? (
          <ValueItem label="Z" value={machine.z} format={(z) => z.toFixed(1)} unit="mm" />
        ) : (
          <NumberItem label="Z" {...bind('z')} min={0} max={200} step={0.1} unit="mm" />
        )}
      </Submenu>
      <ActionItem label="Help" onSelect={() => push('help')} />
    </Menu>
  );
}
