import { Box, Messages, Tab, Tabs } from 'nematic';
import { type ReactNode, useState } from 'react';
import { useSize } from '../common/use-size.js';
import { Dials } from './Dials.js';
import { Live } from './Live.js';
import { Records } from './Records.js';
import { Setup } from './Setup.js';
import { StatusBar } from './StatusBar.js';
import { useLogger } from './use-logger.js';

export default function DataLogger(): ReactNode {
  const logger = useLogger();
  const [tab, setTab] = useState('Live');
  const large = useSize() === 'large';
  // Tabs keep their pages mounted. The two that draw every second are left out while they are hidden.
  return (
    <Box flex={1}>
      {large && <StatusBar logger={logger} />}
      <Tabs value={tab} onChange={setTab}>
        <Tab label="Live">{tab === 'Live' && <Live logger={logger} />}</Tab>
        <Tab label="All">{tab === 'All' && <Dials logger={logger} />}</Tab>
        <Tab label="Log">
          <Records logger={logger} />
        </Tab>
        <Tab label="Setup">
          <Setup logger={logger} />
        </Tab>
      </Tabs>
      <Messages />
    </Box>
  );
}
