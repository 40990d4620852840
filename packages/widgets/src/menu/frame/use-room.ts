import type { Rect } from '@nematic/graphics';
import { type BoxHandle, type BoxProps, type LayoutProps, useDisplay } from '@nematic/renderer';
import { useLayoutEffect, useState } from 'react';

interface Room {
  readonly width: number;
  readonly height: number;
  /** For the box. */
  readonly props: BoxProps;
}

/**
 * Makes a box fill the room it is given, and measures it. A parent that is only as big as its content gives none, so
 * there the box asks for the rest of the display.
 */
export function useRoom(layout: LayoutProps, box: { readonly current: BoxHandle | null }): Room {
  const display = useDisplay();
  const [{ width, height }, setSize] = useState<Pick<Rect, 'width' | 'height'>>(display);
  const [claimed, setClaimed] = useState<Pick<LayoutProps, 'width' | 'height' | 'flexShrink'>>({});

  useLayoutEffect(() => {
    if (width > 0 && height > 0) return;
    const { x = 0, y = 0 } = box.current?.rect ?? {};
    const rest = (size: number, start: number): number => (start > 0 && start < size ? size - start : size);
    setClaimed((old) => ({
      width: width === 0 ? rest(display.width, x) : old.width,
      height: height === 0 ? rest(display.height, y) : old.height,
      flexShrink: 1,
    }));
  }, [box, display, width, height]);

  function onLayout(rect: Rect): void {
    setSize((old) => (old.width === rect.width && old.height === rect.height ? old : rect));
  }

  const sized = layout.width !== undefined || layout.height !== undefined || layout.flex !== undefined;
  return { width, height, props: { flexGrow: sized ? undefined : 1, ...claimed, ...layout, onLayout } };
}
