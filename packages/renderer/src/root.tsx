import type { DeviceEvent, Frame, Module } from '@nematic/display';
import type { Rect } from '@nematic/graphics';
import type { ReactNode } from 'react';
import { ConcurrentRoot } from 'react-reconciler/constants.js';
import { LastBoundary, Shell } from './components/Shell.js';
import type { Host } from './context.js';
import { ControlStack } from './controls.js';
import { type DisplayInfo, type DisplayOptions, describeDisplay } from './display-info.js';
import { Gestures } from './input/gestures.js';
import { Router } from './input/router.js';
import { FramePainter } from './paint/frame-painter.js';
import { type Label, readLabels, readText } from './paint/read-text.js';
import { rotateRect } from './paint/rotate.js';
import { reconciler } from './reconciler.js';
import { Stage } from './stage.js';
import type { HostNode } from './tree/host-node.js';
import { withOwners } from './with-owners.js';

export interface RootOptions extends DisplayOptions {
  /** `frame()` would now give something new. */
  onChange(): void;
  /** An error that no boundary of the app caught. It is on the panel too. */
  onError(error: unknown): void;
}

/** A React root that draws on one module. */
export interface Root {
  readonly display: DisplayInfo;
  readonly backlight: boolean;
  /** React still has work scheduled. */
  readonly busy: boolean;
  render(element: ReactNode): void;
  /** Handles the event, and every render that it causes, before it returns. */
  input(event: DeviceEvent): void;
  /** Lets go of all buttons, without a press. */
  cancelInput(): void;
  /** Paints what changed. The frame's buffers are reused by the next call. */
  frame(): Frame;
  /** The visible text, line by line. */
  text(): string[];
  /** The visible characters, line by line, and every element's box. Both are in the module's own dots. */
  labels(): Label[][];
  boxes(): Rect[];
  /** Resolves when every effect has been cleaned up and every Yoga node freed. */
  unmount(): Promise<void>;
}

export function createRoot(module: Module, { onChange, onError, ...options }: RootOptions): Root {
  const display = describeDisplay(module, options);
  const rotation = options.rotate ?? 0;
  const stage = new Stage(display, { onChange, onError: showError });
  const host: Host = { stage, router: new Router(stage.root), controls: new ControlStack(onChange) };
  const painter = new FramePainter(stage, rotation);
  const onModule = (rect: Rect): Rect => rotateRect(rect, display, rotation);
  let app: ReactNode = null;
  let unmounted: Promise<void> | undefined;

  const onCaught = (error: unknown, info: { errorBoundary?: unknown; componentStack?: string | null }): void =>
    info.errorBoundary instanceof LastBoundary ? onError(withOwners(error, info.componentStack)) : console.error(error);
  const container = reconciler.createContainer(
    stage.content,
    ConcurrentRoot,
    null,
    false,
    null,
    '',
    onError,
    onCaught,
    console.error,
    () => {},
    null,
  );

  function commit(notice?: { error: unknown }): void {
    if (unmounted) return;
    if (!notice) stage.muted = false;
    const shell = (
      <Shell host={host} notice={notice} onDismiss={() => commit()}>
        {app}
      </Shell>
    );
    reconciler.updateContainerSync(shell, container);
    reconciler.flushSyncWork();
  }

  function showError(error: unknown): void {
    onError(error);
    commit({ error });
  }

  const gestures = new Gestures((event, start) => {
    try {
      reconciler.flushSyncFromReconciler(() => host.router.route(event, start));
    } catch (error) {
      showError(error);
    }
  });

  return {
    display,
    get backlight() {
      return host.controls.merged.backlight ?? true;
    },
    get busy() {
      return reconciler.flushPassiveEffects() || container.callbackNode !== null;
    },
    render(element) {
      // The shell mounts alone first. StrictMode repeats effects only if it is the top of what a commit adds.
      if (app === null) commit();
      app = element;
      commit();
    },
    input(event) {
      if (unmounted) return;
      if (event.type !== 'touch') return gestures.feed(event);
      const { x, y } = rotateRect({ ...event, width: 1, height: 1 }, module, (360 - rotation) % 360);
      gestures.feed({ ...event, x, y });
    },
    cancelInput: () => gestures.cancel(),
    frame() {
      const { contrast, sleep } = host.controls.merged;
      return Object.assign(painter.paint(), { contrast, sleep });
    },
    text: () => readText(stage),
    labels: () => readLabels(stage).map((line) => line.map(({ text, area }) => ({ text, area: onModule(area) }))),
    boxes: () => [stage.content, stage.overlays].flatMap(boxesInside).map(onModule),
    unmount() {
      // From inside an effect React cannot unmount at once, so the stage is freed when it has.
      unmounted ??= new Promise((resolve) => {
        gestures.cancel();
        reconciler.updateContainerSync(null, container, null, () => {
          stage.dispose();
          resolve();
        });
        reconciler.flushSyncWork();
      });
      return unmounted;
    },
  };
}

function boxesInside({ children }: HostNode): Rect[] {
  return children.filter((child) => child.yoga && child.shown).flatMap((child) => [child.rect, ...boxesInside(child)]);
}
