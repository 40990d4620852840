import {
  BigDigits,
  Box,
  Button,
  Dialog,
  IdleTimeout,
  Messages,
  Navigator,
  PinLock,
  Screen,
  ScrollView,
  Tab,
  Tabs,
  Text,
  useConfirm,
  useNavigation,
  useToast,
} from 'nematic';
import { CELLS_AND_DOTS, type Section, type Specimen } from './specimen.js';

export const DIALOG: Specimen = {
  id: 'dialog',
  names: ['Dialog'],
  caption: 'With a title and the default button',
  Show: () => (
    <Dialog title="Lid open" onClose={() => {}}>
      Close it to go on.
    </Dialog>
  ),
};

export const PIN_LOCK: Specimen = {
  id: 'pin-lock',
  names: ['PinLock'],
  caption: 'After two digits',
  keys: ['type:04'],
  Show: () => <PinLock pin="0420" />,
};

export const NAVIGATOR: Specimen = {
  id: 'navigator',
  names: ['Navigator', 'Screen', 'useNavigation'],
  caption: 'A second screen, under a line that all share',
  keys: ['select'],
  Show: function TwoScreens() {
    const { push } = useNavigation();
    return (
      <Navigator>
        <Text align="right">842°C 12:00</Text>
        <Screen name="home">
          <Button label="About" onSelect={() => push('about')} />
        </Screen>
        <Screen name="about">
          <Text>{'Kiln controller\nFirmware 2.1\n214 firings'}</Text>
        </Screen>
      </Navigator>
    );
  },
};

export const SCREENS: Section = {
  title: 'Screens',
  page: 'screens.md',
  modules: CELLS_AND_DOTS,
  specimens: [
    NAVIGATOR,
    {
      id: 'button',
      names: ['Button'],
      caption: 'Focused, not focused and disabled',
      Show: () => (
        <Box flex={1} alignItems="center" justifyContent="space-evenly">
          <Button label="Start" />
          <Button label="Delay" />
          <Button label="Abort" disabled />
        </Box>
      ),
    },
    DIALOG,
    {
      id: 'confirm',
      names: ['useConfirm', 'Messages'],
      caption: 'A question',
      keys: ['select'],
      Show: function Question() {
        const confirm = useConfirm();
        return (
          <>
            <Button label="Abort" onSelect={() => confirm('Abort the firing?')} />
            <Messages />
          </>
        );
      },
    },
    {
      id: 'toast',
      names: ['useToast'],
      caption: 'A passing notice',
      keys: ['select'],
      Show: function Notice() {
        const toast = useToast();
        return (
          <>
            <Text>Glaze, 1220°C</Text>
            <Button label="Save" alignSelf="flex-start" onSelect={() => toast('Program saved')} />
            <Messages />
          </>
        );
      },
    },
    {
      id: 'tabs',
      names: ['Tabs', 'Tab'],
      caption: 'The bar has the focus',
      Show: () => (
        <Tabs>
          <Tab label="Heat">
            <Text>{'Top     842°C\nMiddle  839°C\nFloor   831°C'}</Text>
          </Tab>
          <Tab label="Power" />
          <Tab label="Log" />
        </Tabs>
      ),
    },
    {
      id: 'scroll-view',
      names: ['ScrollView'],
      caption: 'One line down',
      keys: ['down'],
      Show: () => (
        <ScrollView>
          <Text>
            Before you fire: Stack the shelves evenly. Keep the ware a finger away from the elements. Shut the lid, and
            leave the vent open until 600°C. Let the kiln cool overnight before you look inside.
          </Text>
        </ScrollView>
      ),
    },
    PIN_LOCK,
    {
      id: 'idle-timeout',
      names: ['IdleTimeout'],
      caption: 'A screensaver',
      keys: ['wait:30000'],
      Show: () => <IdleTimeout after={30_000} screensaver={<BigDigits value="12:00" flex={1} align="center" />} />,
    },
  ],
};
