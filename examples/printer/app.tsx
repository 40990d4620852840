import { Dialog, Navigator, Screen } from 'nematic';
import { type ReactNode, useState } from 'react';
import { useInterval } from '../common/use-interval.js';
import { Help } from './Help.js';
import { MainMenu } from './MainMenu.js';
import { type Command, FIRST_MACHINE, nextMachine } from './machine.js';
import { Status } from './Status.js';

export default function Printer(): ReactNode {
  const [machine, setMachine] = useState(FIRST_MACHINE);
  const command: Command = (change) => setMachine((was) => ({ ...was, ...change }));
  useInterval(1000, () => setMachine(nextMachine));
  return (
    <Navigator>
      <Screen name="status">
        <Status machine={machine} command={command} />
      </Screen>
      <Screen name="menu" backBar={false}>
        <MainMenu machine={machine} command={command} />
      </Screen>
      <Screen name="help">
        <Help />
      </Screen>
      {machine.job?.phase === 'Finished' && (
        <Dialog title="Finished" onClose={() => command({ job: undefined })}>
          Take {machine.job.name} off the bed.
        </Dialog>
      )}
    </Navigator>
  );
}
