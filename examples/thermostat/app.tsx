import { IdleTimeout, Navigator, PinLock, Screen, useNavigation } from 'nematic';
import { type ReactNode, useState } from 'react';
import { History } from './History.js';
import { Home } from './Home.js';
import { InstallerMenu, MainMenu } from './menus.js';
import { type ChangeSettings, FACTORY_SETTINGS } from './settings.js';
import { useRoom } from './use-room.js';

export default function Thermostat(): ReactNode {
  // On a real device, usePersistentState keeps these over a restart.
  const [settings, setSettings] = useState(FACTORY_SETTINGS);
  const change: ChangeSettings = (some) => setSettings((all) => ({ ...all, ...some }));
  const room = useRoom(settings);
  const navigation = useNavigation();
  return (
    <Navigator>
      <IdleTimeout after={60_000} onIdle={navigation.home} backlightOff />
      <Screen name="home">
        <Home room={room} settings={settings} change={change} />
      </Screen>
      <Screen name="menu" backBar={false}>
        <MainMenu settings={settings} change={change} />
      </Screen>
      <Screen name="history">
        <History history={room.history} target={settings.target} />
      </Screen>
      <Screen name="installer">
        <PinLock pin="1234">
          <InstallerMenu settings={settings} change={change} />
        </PinLock>
      </Screen>
    </Navigator>
  );
}
