import { DisplayControl, type InputEvent, Overlay, useInput } from '@nematic/renderer';
import { Fragment, type ReactNode, useEffect, useEffectEvent, useState } from 'react';
import { checkDuration, LONGEST_TIMER_MS } from './check-duration.js';
import { useMessageBoard } from './message-board.js';
import { useShown } from './Page.js';
import { usePerDisplay } from './use-per-display.js';

export interface IdleTimeoutProps {
  /** Milliseconds with no input. `Infinity` keeps it awake, and wakes it. Required. */
  after: number;
  /** Always shown, and needed only for `reset`. Default: none. */
  children?: ReactNode;
  /** Called when the time is up. Default: none. */
  onIdle?: () => void;
  /** Called when it wakes. Default: none. */
  onWake?: () => void;
  /** Covers the display while idle. Default: none. */
  screensaver?: ReactNode;
  /** Switches the backlight off while idle. Default `false`. */
  backlightOff?: boolean;
  /** Mounts the children anew when the time is up: screens, menus and questions close and locks lock. Default `false`. */
  reset?: boolean;
}

/** All timeouts of a display wake together: the first to take the waking key hides it from the rest. */
class Activity {
  lastInputMs = Number.NEGATIVE_INFINITY;
  readonly sleepers = new Set<() => void>();
  #waking: InputEvent | undefined;

  /** Notes an event, and says whether it belongs to the press or touch that woke the display. */
  hear(event: InputEvent): boolean {
    this.lastInputMs = performance.now();
    const swallowed = this.sleepers.size > 0 || continues(event, this.#waking);
    this.#waking = swallowed ? event : undefined;
    for (const wake of this.sleepers) wake();
    this.sleepers.clear();
    return swallowed;
  }
}

function continues(event: InputEvent, last: InputEvent | undefined): boolean {
  if (event.type === 'drag') return last?.type === 'drag' && !last.done;
  return event.type === 'key' && event.repeat && last?.type === 'key' && last.key === event.key;
}

const createActivity = (): Activity => new Activity();

/** Acts when nobody has touched the device for a while. The input that wakes it does nothing else. */
export function IdleTimeout(props: IdleTimeoutProps): ReactNode {
  const { after, children, onIdle, onWake, screensaver, backlightOff = false, reset = false } = props;
  checkDuration('"after" of <IdleTimeout>', after);
  const activity = usePerDisplay(createActivity);
  const board = useMessageBoard();
  const running = useShown() && Number.isFinite(after);
  const [idle, setIdle] = useState(false);
  const [resets, setResets] = useState(0);
  useInput((event) => activity.hear(event), { capture: true });

  const sleep = useEffectEvent(() => {
    setIdle(true);
    if (reset) {
      setResets((count) => count + 1);
      board.refuseAll();
    }
    onIdle?.();
  });
  const wake = useEffectEvent(() => {
    setIdle(false);
    onWake?.();
  });

  useEffect(() => {
    if (idle || !running) return;
    const startMs = performance.now();
    let timer: ReturnType<typeof setTimeout> | undefined;
    // Input only notes its time, and the timer catches up when it fires.
    const check = (): void => {
      const left = Math.max(startMs, activity.lastInputMs) + after - performance.now();
      if (left > 0) timer = setTimeout(check, Math.min(Math.ceil(left), LONGEST_TIMER_MS));
      else sleep();
    };
    check();
    return () => clearTimeout(timer);
  }, [activity, after, idle, running]);

  useEffect(() => {
    if (!idle) return;
    if (!running) return wake();
    const sleeper = (): void => wake();
    activity.sleepers.add(sleeper);
    return () => void activity.sleepers.delete(sleeper);
  }, [activity, idle, running]);

  return (
    <>
      <Fragment key={resets}>{children}</Fragment>
      {idle && backlightOff && <DisplayControl backlight={false} />}
      {idle && screensaver && <Overlay opaque>{screensaver}</Overlay>}
    </>
  );
}
