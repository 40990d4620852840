import {
  Box,
  type BoxHandle,
  type Key,
  type LayoutProps,
  useDisplay,
  useFocus,
  useFocusWithin,
  useInput,
} from '@nematic/renderer';
import { type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import { ScrollBar } from '../menu/ScrollBar.js';

export interface ScrollViewProps extends LayoutProps {
  /** Stacked downwards, as high as they need. Default: none. */
  children?: ReactNode;
}

const DIRECTIONS: Partial<Record<Key, 1 | -1>> = { down: 1, cw: 1, up: -1, ccw: -1 };

/** A window on content that is too high. It fills the room that is left, unless it is given a `height`. */
export function ScrollView({ children, ...layout }: ScrollViewProps): ReactNode {
  const { lineHeight, cells } = useDisplay();
  const content = useRef<BoxHandle>(null);
  const [visible, setVisible] = useState(0);
  const [measured, setMeasured] = useState<number>();
  const total = measured ?? 0;
  const [wanted, setWanted] = useState(0);
  const hidden = Math.max(0, total - visible);
  const end = cells ? Math.ceil(hidden / lineHeight) * lineHeight : hidden;
  const offset = Math.min(wanted, end);
  const scrollBy = (dots: number): void => setWanted((was) => Math.max(0, Math.min(end, Math.min(was, end) + dots)));

  const { stops, focused: child } = useFocusWithin(content);
  // With no stops inside it is one itself, from the start so that it has its turn at the first focus. It does not
  // drop the focus when it grows to fit, as it does in short `Tabs`.
  const [held, setHeld] = useState(false);
  const self = useFocus({ disabled: (measured !== undefined && end === 0 && !held) || stops.length > 0 });
  if (held !== self.focused && (held || end > 0)) setHeld(self.focused);

  /** The user has scrolled, or has yet to, so the view does not follow the focus until that moves. */
  const reading = useRef(false);
  function reveal(box: BoxHandle): void {
    reading.current = false;
    scrollBy(distanceTo(box));
  }
  function browse(dots: number): void {
    reading.current = true;
    scrollBy(dots);
  }

  /** How far to scroll to show a box: all of it, or else its top. */
  function distanceTo({ rect }: BoxHandle): number {
    const top = rect.y - (content.current?.rect.y ?? 0) - offset;
    return top < 0 ? top : Math.max(0, Math.min(top, top + rect.height - visible));
  }

  // Content that comes or goes above the focus moves it too. Scrolling does not, and must not be undone.
  const revealed = useRef<{ child: BoxHandle; place: string }>(undefined);
  useLayoutEffect(() => {
    if (!child || !content.current || visible === 0) return;
    const place = `${child.rect.y - content.current.rect.y} ${child.rect.height} ${visible} ${total}`;
    const last = revealed.current;
    revealed.current = { child, place };
    const moved = last?.child !== child;
    // Text above the first stop is there to be read first.
    if (moved ? last || child !== stops[0] : last.place !== place && !reading.current) reveal(child);
    else if (moved) reading.current = distanceTo(child) !== 0;
  });

  useInput(
    (event) => {
      const direction = event.type === 'key' && DIRECTIONS[event.key];
      if (!direction || offset === (direction > 0 ? end : 0)) return false;
      // The focus moves on only when that skips nothing unseen.
      const next = child && stops[stops.indexOf(child) + direction];
      if (next && distanceTo(next) * direction <= visible) return false;
      browse(direction * Math.min(Math.max(lineHeight, visible), event.speed * lineHeight));
      return true;
    },
    { active: self.focused || child !== undefined },
  );

  // Nobody should press what they cannot see: the first `select` brings it back.
  useInput(
    (event) => {
      if (!child || !content.current || event.type !== 'key' || event.key !== 'select') return false;
      const top = child.rect.y - content.current.rect.y - offset;
      if (visible === 0 || (top + child.rect.height > 0 && top < visible)) return false;
      reveal(child);
      return true;
    },
    { active: child !== undefined, capture: true },
  );

  const fills = layout.height === undefined && layout.flex === undefined;
  return (
    <Box
      ref={self.ref}
      flexDirection="row"
      {...(fills && { flexGrow: 1, flexShrink: 1, flexBasis: 0 })}
      {...layout}
      onDrag={({ dy }) => end > 0 && browse(-dy)}
    >
      <Box flex={1} overflow="scroll" scrollY={offset} onLayout={(rect) => setVisible(rect.height)}>
        <Box ref={content} onLayout={(rect) => setMeasured(rect.height)}>
          {children}
        </Box>
      </Box>
      {end > 0 && <ScrollBar total={total} shown={visible} offset={offset} />}
    </Box>
  );
}
