import { Blink, Icon } from 'nematic';
import type { ReactNode } from 'react';
import { CHANNELS } from './channels.js';
import type { Logger } from './use-logger.js';

/** Flashes while the air is too warm. */
export function Alarm({ logger: { second, limit } }: { logger: Logger }): ReactNode {
  return (
    CHANNELS[0].read(second) > limit && (
      <Blink>
        <Icon name="warning" />
      </Blink>
    )
  );
}
