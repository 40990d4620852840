import type { Module, Transport } from '@nematic/display';
import type { Wiring } from '@nematic/hardware';

/** The transport for a wiring or its file. The hardware package is loaded only now. */
export async function connectWiring(
  module: Module,
  wiring: Wiring | string,
): Promise<{ module: Module; transport: Transport }> {
  const { connect, readWiring } = await import('@nematic/hardware');
  return connect(module, typeof wiring === 'string' ? await readWiring(wiring) : wiring);
}
