import {
  ActionItem,
  ChoiceItem,
  DateItem,
  IpItem,
  List,
  Menu,
  MenuEditor,
  MenuRow,
  NumberItem,
  ProgressBar,
  Submenu,
  Text,
  TextItem,
  TimeItem,
  ToggleItem,
  useMenuItem,
  ValueItem,
  Words,
} from 'nematic';
import { CELLS_AND_DOTS, type Section, type Specimen } from './specimen.js';

const opened = { inMenu: true, keys: ['select'] } as const;

export const NUMBER: Specimen = {
  id: 'number',
  names: ['NumberItem'],
  caption: 'Its editor',
  ...opened,
  Show: () => <NumberItem label="Tolerance" value={2.5} min={0} max={10} step={0.1} unit="°C" />,
};

export const CHOICE: Specimen = {
  id: 'choice',
  names: ['ChoiceItem'],
  caption: 'Its editor',
  ...opened,
  Show: () => <ChoiceItem label="Firing" value="Glaze" options={['Bisque', 'Glaze', 'Anneal']} />,
};

export const TEXT: Specimen = {
  id: 'text',
  names: ['TextItem'],
  caption: 'Its editor',
  ...opened,
  Show: () => <TextItem label="Name" value="Kiln 2" maxLength={12} />,
};

export const MENUS: Section = {
  title: 'Menus',
  page: 'menus.md',
  modules: CELLS_AND_DOTS,
  specimens: [
    {
      id: 'menu',
      names: ['Menu', 'ToggleItem', 'ValueItem', 'Submenu'],
      caption: 'A switch, a reading and a way further in',
      Show: () => (
        <Menu title="Kiln">
          <ToggleItem label="Fan" value={true} />
          <ValueItem label="Inside" value={842} unit="°C" />
          <Submenu label="Programs" />
        </Menu>
      ),
    },
    {
      id: 'action',
      names: ['ActionItem'],
      caption: 'The second is disabled',
      inMenu: true,
      Show: () => (
        <>
          <ActionItem label="Start" value="Glaze" />
          <ActionItem label="Stop" disabled />
          <ActionItem label="Self-test" />
        </>
      ),
    },
    NUMBER,
    {
      ...NUMBER,
      id: 'refusal',
      caption: 'A value that is refused',
      keys: ['select', 'type:12#'],
    },
    CHOICE,
    TEXT,
    {
      id: 'masked',
      names: ['TextItem'],
      caption: 'Masked',
      ...opened,
      Show: () => <TextItem label="Password" value="secret" masked />,
    },
    {
      id: 'time',
      names: ['TimeItem'],
      caption: 'Its editor, with `hour12`',
      ...opened,
      Show: () => <TimeItem label="Start at" value="19:30" hour12 />,
    },
    {
      id: 'date',
      names: ['DateItem'],
      caption: 'Its editor',
      ...opened,
      Show: () => <DateItem label="Service due" value="2026-03-14" />,
    },
    {
      id: 'ip',
      names: ['IpItem'],
      caption: 'Its editor',
      ...opened,
      Show: () => <IpItem label="Address" value="192.168.1.20" />,
    },
    {
      id: 'own-item',
      names: ['useMenuItem', 'MenuRow', 'MenuEditor'],
      caption: 'An editor of your own',
      ...opened,
      Show: function Damper() {
        const item = useMenuItem({ onSelect: () => item.open() });
        return (
          <>
            <MenuRow item={item} label="Damper" value="40%" />
            <MenuEditor item={item} title="Damper" hint="Moves at once">
              <Text align="center">40% open</Text>
              <ProgressBar value={40} marginX="2ch" />
            </MenuEditor>
          </>
        );
      },
    },
    {
      id: 'list',
      names: ['List'],
      caption: '100,000 rows',
      keys: Array(8).fill('down'),
      Show: () => (
        <List title="Log" count={100_000} renderRow={(at) => ({ label: `Minute ${at}`, value: `${20 + 3 * at}°C` })} />
      ),
    },
    {
      id: 'words',
      names: ['Words'],
      caption: 'The built-in words in German',
      Show: () => (
        <Words value={{ on: 'An', off: 'Aus', back: 'Zurück' }}>
          <Menu title="Ofen" onBack={() => {}}>
            <ToggleItem label="Lüfter" value={true} />
            <ToggleItem label="Licht" value={false} />
          </Menu>
        </Words>
      ),
    },
  ],
};
