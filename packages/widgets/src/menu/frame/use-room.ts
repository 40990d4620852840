import type { Rect } from '@nematic/graphics';
import { type BoxHandle, type BoxProps, type LayoutProps, useDisplay } from '@nematic/renderer';
import { useState } from 'react';

interface Room {
  readonly width: number;
  readonly height: number;
  /** The size to ask for, where the parent gave none. */
  readonly claimed: Pick<LayoutProps, 'width' | 'height'>;
}

/** Measures a box that fills the room it is given. A parent that is only as big as its content gives none. */
export function useRoom(
  layout: LayoutProps,
  box: { readonly current: BoxHandle | null },
): { width: number; height: number; props: BoxProps } {
  const display = useDisplay();
  const [room, setRoom] = useState<Room>({ width: display.width, height: display.height, claimed: {} });

  function onLayout({ width, height }: Rect): void {
    const { x = 0, y = 0 } = box.current?.rect ?? {};
    const rest = (size: number, start: number): number => (start > 0 && start < size ? size - start : size);
    setRoom((old) => {
      if (width === 0 && !old.claimed.width)
        return { ...old, claimed: { ...old.claimed, width: rest(display.width, x) } };
      if (height === 0 && !old.claimed.height)
        return { ...old, claimed: { ...old.claimed, height: rest(display.height, y) } };
      return width === old.width && height === old.height ? old : { ...old, width, height };
    });
  }

  const sized = layout.width !== undefined || layout.height !== undefined || layout.flex !== undefined;
  const claims = room.claimed.width !== undefined || room.claimed.height !== undefined;
  const props = { flexGrow: sized ? undefined : 1, flexShrink: claims ? 1 : undefined, ...room.claimed, ...layout };
  return { width: room.width, height: room.height, props: { ...props, onLayout } };
}
