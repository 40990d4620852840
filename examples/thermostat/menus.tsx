import {
  ActionItem,
  ChoiceItem,
  IpItem,
  Menu,
  NumberItem,
  Submenu,
  TextItem,
  TimeItem,
  ToggleItem,
  useConfirm,
  useDisplay,
  useNavigation,
  useToast,
} from 'nematic';
import type { ReactNode } from 'react';
import { type ChangeSettings, FACTORY_SETTINGS, type Settings, TARGETS } from './settings.js';

interface Props {
  settings: Settings;
  change: ChangeSettings;
}

/** The `value` and `onChange` of the item for one setting. */
function bind<Name extends keyof Settings>({ settings, change }: Props, name: Name) {
  return { value: settings[name], onChange: (value: Settings[Name]) => change({ [name]: value }) };
}

export function MainMenu(props: Props): ReactNode {
  const { push, pop } = useNavigation();
  const { night } = props.settings;
  return (
    <Menu title="Settings" onBack={pop}>
      <NumberItem label="Target" {...bind(props, 'target')} {...TARGETS} unit="°C" />
      <ChoiceItem label="Mode" {...bind(props, 'mode')} options={['Heat', 'Cool', 'Off']} />
      <Submenu label="Night">
        <ToggleItem label="Setback" {...bind(props, 'night')} />
        <NumberItem label="Target" {...bind(props, 'nightTarget')} {...TARGETS} unit="°C" disabled={!night} />
        <TimeItem label="From" {...bind(props, 'nightFrom')} disabled={!night} />
        <TimeItem label="Until" {...bind(props, 'nightUntil')} disabled={!night} />
      </Submenu>
      <ActionItem label="History" onSelect={() => push('history')} />
      <ActionItem label="Service" onSelect={() => push('installer')} />
    </Menu>
  );
}

export function InstallerMenu(props: Props): ReactNode {
  const { home, pop } = useNavigation();
  const confirm = useConfirm();
  const toast = useToast();
  // On a touch panel this screen has a back bar already, for its PIN pad.
  const onBack = useDisplay().touch ? undefined : pop;

  async function reset(): Promise<void> {
    if (!(await confirm('Erase all settings?'))) return;
    props.change(FACTORY_SETTINGS);
    home();
    toast('Erased');
  }

  return (
    <Menu title="Service" onBack={onBack}>
      <TextItem
        label="Name"
        {...bind(props, 'name')}
        maxLength={12}
        validate={(name) => name.trim() !== '' || 'Needs a name'}
      />
      <NumberItem label="Swing" {...bind(props, 'swing')} min={0.1} max={2} step={0.1} unit="°C" />
      <IpItem label="IP" {...bind(props, 'address')} />
      <ActionItem label="Reset" onSelect={reset} />
    </Menu>
  );
}
