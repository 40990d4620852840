import type { ReactNode } from 'react';
import { useWords } from '../../words/Words.js';
import { useGeometry, usePlace } from '../context.js';
import { useEntry } from '../use-entry.js';
import { Row } from './Row.js';

/** The last row of a submenu. It shows the way out to someone who has only an encoder or a finger. */
export function BackRow(): ReactNode {
  const { menu } = usePlace();
  const { entry, highlight, ref } = useEntry(1, { onSelect: menu.back }, 'back');
  const label = `${useGeometry().display.cells ? '←' : '◀'} ${useWords().back}`;
  return <Row ref={ref} label={label} focused={highlight >= 0} onTap={() => menu.pick({ entry, index: 0 })} />;
}
