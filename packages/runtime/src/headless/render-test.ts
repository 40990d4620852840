import type { DeviceEvent } from '@nematic/display';
import { diffPictures } from '@nematic/emulator';
import { Bitmap } from '@nematic/graphics';
import type { ReactNode } from 'react';
import { checkedEvent } from '../device-events.js';
import { shownString } from '../session/shown-text.js';
import { type HeadlessOptions, HeadlessRun } from './headless-run.js';
import { type Action, type KeyStep, parseStep } from './key-script.js';

export type TestOptions = HeadlessOptions;

/**
 * An app on the emulator. Each step resolves, with the number of bus writes that it caused, when the panel is up to
 * date. It rejects if the app throws or the emulator reports a violation.
 */
export interface TestScreen {
  /** Keys as `nematic shot --keys` takes them, or raw device events. A press takes no time. */
  press(...steps: (KeyStep | DeviceEvent)[]): Promise<number>;
  /** Steps the clock: timers, `Date` and `performance.now`. */
  wait(ms: number): Promise<number>;
  /** Taps the middle of the first place where `text` shows. */
  tapText(text: string): Promise<number>;
  /** Makes a change from outside the app, such as a sensor's event. */
  act(change: () => unknown): Promise<number>;
  rerender(element: ReactNode): Promise<number>;
  unmount(): Promise<void>;
  /** The visible text, a line to a row, with no spaces at the ends of rows. */
  text(): string;
  /** What the emulated glass shows. */
  picture(): Bitmap;
  /** Throws a picture of the difference unless the glass shows `art` (`#` on, `.` off) with its corner at `at`. */
  expectPicture(art: string | Bitmap, at?: { x: number; y: number }): void;
  /** Bus writes so far, set-up included. */
  readonly writes: number;
  readonly backlight: boolean;
  /** What the driver could not show exactly: the first 100. */
  readonly warnings: readonly string[];
}

const MAX_WARNINGS = 100;

/** Renders an app on the emulator with a stepped clock. Works with any test runner. */
export async function renderTest(element: ReactNode, options: TestOptions): Promise<TestScreen> {
  const warnings: string[] = [];
  const run = new HeadlessRun(options, {
    onWarning: (message) => warnings.length < MAX_WARNINGS && warnings.push(message),
  });
  await run.render(element);
  const { panel, session } = run;
  let glass: Bitmap | undefined;

  async function counted(step: () => Promise<void>): Promise<number> {
    const before = panel.writes;
    try {
      await step();
    } finally {
      // Only the stepped clock knows the phase of what flashes.
      glass = panel.emulator.animated ? await run.clock.run(async () => panel.picture()) : undefined;
    }
    return panel.writes - before;
  }
  const perform = (actions: () => Action[]): Promise<number> => counted(() => run.perform(actions()));
  const picture = (): Bitmap => glass?.clone() ?? panel.emulator.picture();
  const text = (): string => shownString(session, panel.emulator);

  function tapOn(wanted: string): Action[] {
    const squeezed = wanted.replaceAll(' ', '');
    for (const line of session.root.labels()) {
      const letters = line.filter((label) => label.text !== ' ');
      const first = letters.findIndex((_, at) =>
        letters
          .slice(at)
          .map((label) => label.text)
          .join('')
          .startsWith(squeezed),
      );
      if (first < 0) continue;
      const { area } = letters[Math.min(letters.length - 1, first + (squeezed.length >> 1))];
      return [true, false].map((down) => ({
        type: 'touch',
        x: area.x + (area.width >> 1),
        y: area.y + (area.height >> 1),
        down,
      }));
    }
    throw new Error(`${JSON.stringify(wanted)} is not on the screen, which shows:\n${text()}`);
  }

  return {
    press: (...steps) =>
      perform(() => steps.flatMap((step) => (typeof step === 'string' ? parseStep(step) : [checkedEvent(step)]))),
    wait: (ms) => perform(() => parseStep(`wait:${ms}`)),
    tapText: (wanted) => perform(() => tapOn(wanted)),
    act: (change) => counted(() => run.act(change)),
    rerender: (next) => counted(() => run.render(next)),
    unmount: () => run.close(),
    text,
    picture,
    expectPicture(art, { x, y } = { x: 0, y: 0 }) {
      const expected = typeof art === 'string' ? Bitmap.fromArt(art) : art;
      if (expected.data.length === 0)
        throw new Error('The expected picture is empty. Draw it with # and . characters.');
      const actual = new Bitmap(expected.width, expected.height);
      actual.draw(picture(), -x, -y);
      if (!actual.equals(expected))
        throw new Error(`The panel shows another picture.\n${diffPictures(expected, actual)}`);
    },
    get writes() {
      return panel.writes;
    },
    get backlight() {
      return panel.backlight;
    },
    warnings,
  };
}
