import { Box } from '@nematic/renderer';
import { type ReactNode, useContext, useLayoutEffect, useState } from 'react';
import { BackRowContext, PlaceContext, useGeometry } from '../context.js';
import { BackRow } from '../frame/BackRow.js';
import { MenuRow } from '../MenuRow.js';
import { useInnerPage } from '../use-inner-page.js';
import { type MenuItemState, useMenuItem } from '../use-menu-item.js';
import type { ItemProps } from './item-props.js';

export interface SubmenuProps extends ItemProps {
  /** Its items. They mount when it is first entered, and stay mounted. Default: none. */
  children?: ReactNode;
  /** Default: the label. */
  title?: string;
  /** A summary to show in its row. Default: none. */
  value?: string | number;
}

/** An item that leads to more items. */
export function Submenu({ label, disabled, title = label, value, children }: SubmenuProps): ReactNode {
  const item: MenuItemState = useMenuItem({ disabled, onSelect: () => item.open() });
  const arrow = useGeometry().display.cells ? '→' : '▶';
  // Mounting late lets a tree of any size, or one without end, cost only what was visited.
  const [visited, setVisited] = useState(false);
  if (item.opened && !visited) setVisited(true);
  return (
    <>
      <MenuRow item={item} label={label} value={value === undefined ? arrow : `${value} ${arrow}`} />
      {visited && (
        <SubmenuPage item={item} title={title}>
          {children}
        </SubmenuPage>
      )}
    </>
  );
}

function SubmenuPage({
  item,
  title,
  children,
}: {
  item: MenuItemState;
  title: string;
  children: ReactNode;
}): ReactNode {
  const place = useInnerPage(item);
  const { menu, page } = place;
  const backRow = useContext(BackRowContext);
  useLayoutEffect(() => {
    page.title = title;
    menu.unsettle();
  }, [menu, page, title]);
  return (
    <Box ref={page.ref} display={item.opened ? 'flex' : 'none'} onLayout={menu.unsettle}>
      <PlaceContext value={place}>
        {children}
        {backRow && <BackRow />}
      </PlaceContext>
    </Box>
  );
}
