import { Box, type InputEvent, type Key, Overlay, Text, useFocus } from '@nematic/renderer';
import { type ReactNode, useLayoutEffect, useMemo } from 'react';
import { useWords } from '../words/Words.js';
import { GeometryContext, useGeometry, usePlace } from './context.js';
import { stepKeys } from './editors/touch-layouts.js';
import { oneLine } from './frame/one-line.js';
import { TitleBar } from './frame/TitleBar.js';
import { describeRoom, GRID_LINE } from './model/geometry.js';
import { handleInput } from './model/handle-input.js';
import { type TouchKeyRows, TouchKeys } from './TouchKeys.js';
import { useInnerPage } from './use-inner-page.js';
import type { MenuItemState } from './use-menu-item.js';

/** The least room in which on-screen keys are big enough for a finger. */
const KEYS_FROM = { lines: 12, columns: 28 };
const KEY_LINES = 3;
/** The title, a value in the big font, and the hint. */
const LINES_ABOVE_KEYS = 5;
const KEYS: readonly Key[] = ['up', 'down', 'left', 'right', 'select', 'back', 'cw', 'ccw'];

export interface MenuEditorProps {
  /** What `useMenuItem` returned. The editor shows while the item is open. Required. */
  item: MenuItemState;
  /** Required. */
  title: string;
  /** The value being edited. Default: none. */
  children?: ReactNode;
  /** Gets all keys and characters. Return `true` to take one. A `select` or `back` that it leaves closes the editor. Default: none. */
  onInput?: (event: InputEvent) => unknown;
  /** A line of help, shown where there are 3 lines or more. Default: none. */
  hint?: string;
  /** Why a value was refused. It always shows, if need be in place of the title. Default: none. */
  message?: string;
  /** The keys on a touch panel. A value that names a key arrives as that key, any other as a character. Default: down, up, Cancel and OK. */
  touchKeys?: TouchKeyRows;
}

/** A page that takes the place of the menu's rows while its item is open. Put it right after the item's row. */
export function MenuEditor(props: MenuEditorProps): ReactNode {
  return props.item.opened && <EditorPage {...props} />;
}

function EditorPage(props: MenuEditorProps): ReactNode {
  const { menu, page } = useInnerPage(props.item);
  const { display, width, height, lines, columns } = useGeometry();
  useLayoutEffect(() => {
    page.onEdit = (event) => props.onInput?.(event);
  });
  const cramped = display.touch && (lines < KEYS_FROM.lines || columns < KEYS_FROM.columns);
  return (
    <Box ref={page.ref} width={width} height={height} onLayout={menu.unsettle}>
      {cramped ? (
        <Overlay modal>
          <WholeDisplay {...props} />
        </Overlay>
      ) : (
        <Panel {...props} />
      )}
    </Box>
  );
}

/** The editor of a small menu borrows the whole display for its keys, for as long as its screen gets input. */
function WholeDisplay(props: MenuEditorProps): ReactNode {
  const { menu } = usePlace();
  const { display } = useGeometry();
  const geometry = useMemo(() => describeRoom(display, display.width, display.height), [display]);
  const { focused, ref } = useFocus({ onInput: (event) => handleInput(menu, event) });
  return (
    <Box ref={ref} flex={1} opaque display={focused ? 'flex' : 'none'}>
      <GeometryContext value={geometry}>
        <Panel {...props} />
      </GeometryContext>
    </Box>
  );
}

function Panel({ title, children, hint, message, touchKeys }: MenuEditorProps): ReactNode {
  const { menu } = usePlace();
  const { display, lines, columns } = useGeometry();
  const words = useWords();
  const above = lines > 2 && !display.cells && display.lineHeight < GRID_LINE ? 1 : 0;
  const refusal = message && (
    <Box inverse={!display.cells} marginTop={-above} paddingTop={above}>
      <Text wrap="marquee" align={lines > 2 ? 'center' : 'left'}>
        {oneLine(display.cells && message.length < columns ? `!${message}` : message)}
      </Text>
    </Box>
  );
  if (lines === 1) return refusal || children;
  if (lines === 2) {
    return (
      <>
        {refusal || <Text wrap="marquee">{oneLine(title)}</Text>}
        {children}
      </>
    );
  }

  const keys = display.touch ? (touchKeys ?? stepKeys(words)) : [];
  const keyLines = Math.min(keys.length * KEY_LINES, lines - LINES_ABOVE_KEYS);
  function press(value: string): void {
    const key = KEYS.find((known) => known === value);
    handleInput(menu, key ? { type: 'key', key, repeat: false, speed: 1 } : { type: 'char', char: value });
  }
  return (
    <>
      <TitleBar title={title} onBack={menu.back} />
      <Box flex={1} justifyContent={display.cells ? 'flex-start' : 'center'} overflow="hidden">
        {children}
      </Box>
      {refusal || (
        <Text wrap="clip" align="center" height="1lh">
          {hint !== undefined && hint.length <= columns ? hint : ''}
        </Text>
      )}
      {keyLines > 0 && <TouchKeys rows={keys} onKey={press} flexGrow={0} height={keyLines * display.lineHeight} />}
    </>
  );
}
