import { Box, Text, useInput } from 'nematic';
import { type ReactNode, useState } from 'react';
import { drive } from './drive.js';

/** Every update has text that was never seen before, and every tenth replaces its Yoga nodes too. */
function Ticker(): ReactNode {
  const [count, setCount] = useState(0);
  useInput(() => setCount(count + 1));
  return (
    <Box key={Math.floor(count / 10)}>
      <Text>{`Reading é${count}`}</Text>
    </Box>
  );
}

async function sample(): Promise<Record<string, number>> {
  await new Promise(setImmediate);
  globalThis.gc?.();
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  // Yoga's WebAssembly memory is counted as external.
  return {
    heapMiB: heapUsed / 2 ** 20,
    externalMiB: external / 2 ** 20,
    performanceEntries: performance.getEntries().length,
  };
}

const updates = Number(process.argv[2]);
const { press } = await drive(<Ticker />, 'pg12864wrm');
const samples = [];
for (let update = 1; update <= updates; update++) {
  await press('up');
  if (update % 100 === 0) await new Promise(setImmediate);
  if (update === updates / 10 || update === updates) samples.push(await sample());
}
process.stdout.write(JSON.stringify({ updates, afterATenth: samples[0], atTheEnd: samples[1] }), () => process.exit());
