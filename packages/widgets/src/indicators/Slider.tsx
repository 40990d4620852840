import { NematicError } from '@nematic/graphics';
import {
  Box,
  type DragEvent,
  type InputEvent,
  type Key,
  type LayoutProps,
  useDisplay,
  useFocus,
} from '@nematic/renderer';
import { type ReactNode, useRef, useState } from 'react';
import { SliderTrack, shareAt } from './SliderTrack.js';
import { shareOf } from './share-of.js';
import { nearestStop, stepFrom } from './slider-steps.js';

export interface SliderProps extends LayoutProps {
  /** Shown held to the range. Required. */
  value: number;
  /** Told each new value as the slider moves. Required. */
  onChange: (value: number) => void;
  /** Default 0. */
  min?: number;
  /** Default 100. */
  max?: number;
  /** Decimal steps are exact. Default 1. */
  step?: number;
  /** It shows its value, and takes neither the focus nor touches. Default `false`. */
  disabled?: boolean;
  /** Takes the focus when it first appears. Default `false`. */
  autoFocus?: boolean;
}

const WHILE_FOCUSED: Partial<Record<Key, number>> = { left: -1, right: 1 };
const WHILE_HELD: Partial<Record<Key, number>> = { ...WHILE_FOCUSED, down: -1, ccw: -1, up: 1, cw: 1 };
/** However fast the encoder spins, crossing the range takes this many detents. */
const FEWEST_DETENTS = 20;

/**
 * Sets a number by a knob on a track. Left, right, taps and drags move it at once. `select` takes hold of it, so that
 * up, down and the encoder move it too; `select` then lets go, and `back` puts it back.
 */
export function Slider(props: SliderProps): ReactNode {
  const { value, onChange, min = 0, max = 100, step = 1, disabled = false, autoFocus, ...layout } = props;
  if (!(min <= max && step > 0 && Number.isFinite(max - min + step))) {
    throw new NematicError(
      `A <Slider> cannot run from ${min} to ${max} in steps of ${step}. Use min <= max and a step above 0.`,
    );
  }
  const stops = { min, max, step };
  const { touch } = useDisplay();
  const [held, setHeld] = useState<{ from: number }>();
  const { ref, focused, focus } = useFocus({ onInput, disabled, autoFocus });
  if (held && (!focused || disabled)) setHeld(undefined);
  const size = useRef({ width: 0, height: 0 });
  /** Whether the present drag is the slider's. One that starts up or down is left to what scrolls. */
  const sliding = useRef<boolean>(undefined);

  function change(next: number): void {
    if (!Object.is(next, value)) onChange(next);
  }

  function onInput(event: InputEvent): boolean {
    if (event.type !== 'key') return false;
    const direction = (held ? WHILE_HELD : WHILE_FOCUSED)[event.key];
    if (direction) {
      const speed = Math.max(1, Math.min(event.speed, Math.floor((max - min) / step / FEWEST_DETENTS)));
      change(stepFrom(value, direction * speed, stops));
    } else if (event.key === 'select') {
      setHeld(held ? undefined : { from: value });
    } else if (held) {
      change(held.from);
      setHeld(undefined);
    } else {
      return false;
    }
    return true;
  }

  function slideTo({ x }: { x: number }): void {
    focus();
    change(nearestStop(shareAt(x, size.current), stops));
  }

  function onDrag(event: DragEvent): boolean {
    const mine = sliding.current ?? Math.abs(event.dx) >= Math.abs(event.dy);
    sliding.current = event.done ? undefined : mine;
    if (mine) slideTo(event);
    return mine;
  }

  return (
    <Box
      height={touch ? '2lh' : '1lh'}
      flexDirection="row"
      {...layout}
      {...(disabled ? {} : { onTap: slideTo, onDrag })}
      ref={ref}
      onLayout={(rect) => {
        size.current = rect;
      }}
    >
      <SliderTrack
        share={shareOf(value, min, max)}
        state={disabled ? 'disabled' : held ? 'held' : focused ? 'focused' : 'idle'}
      />
    </Box>
  );
}
