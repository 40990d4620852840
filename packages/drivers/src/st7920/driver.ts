import { type Driver, flagSetting, HEAL_STEPS, type Module, numberSetting, type Writes } from '@nematic/display';
import { GdramCopy, ROWS, SHOWN_ROWS } from './gdram-copy.js';
import { Link } from './link.js';

const DISPLAY_CLEAR = 0x01;
const RETURN_HOME = 0x02;
const ENTRY_INCREMENT = 0x06;
const DISPLAY_OFF = 0x08;
const DISPLAY_ON = 0x0c;

const STANDBY = 0x01;
const SELECT_RAM_ADDRESS = 0x02;
const SELECT_SCROLL_ADDRESS = 0x03;
const SET_SCROLL_ADDRESS = 0x40;

/** Scrolling brings in a row that must as a rule be written whole, so a smaller change is not worth a search. */
const LEAST_SCROLL_BYTES = 35;

/** Drives an ST7920 as a graphic display, with its text layer kept blank. */
export function createSt7920Driver(module: Module): Driver {
  const clearUs = numberSetting(module, 'clearUs', 0, 500_000);
  const mayScroll = flagSetting(module, 'scroll');
  const link = new Link(module);
  const gdram = new GdramCopy();
  /** Undefined until the controller is set up. */
  let awake: boolean | undefined;
  let scroll = 0;
  let healStep = 0;

  function setUp(on: boolean): void {
    link.synchronise();
    link.basic(on ? DISPLAY_ON : DISPLAY_OFF);
    link.basic(ENTRY_INCREMENT);
    link.basic(RETURN_HOME, clearUs);
    link.basic(DISPLAY_CLEAR, clearUs);
    link.showGraphics();
    link.extended(SELECT_SCROLL_ADDRESS);
    link.extended(SET_SCROLL_ADDRESS | scroll);
    if (!mayScroll) link.extended(SELECT_RAM_ADDRESS);
  }

  function cheapestScroll(): number {
    let best = scroll;
    let least = gdram.cost(scroll, Infinity);
    if (!mayScroll || least <= LEAST_SCROLL_BYTES) return best;
    for (let candidate = 0; candidate < ROWS; candidate++) {
      const cost = 1 + gdram.cost(candidate, least);
      if (cost < least) [best, least] = [candidate, cost];
    }
    return best;
  }

  /** Rows that are still hidden go first, so that they are right when they come into view. */
  function draw(target: number): void {
    if (target !== scroll) {
      for (let line = 0; line < SHOWN_ROWS; line++) {
        const row = (line + target) % ROWS;
        if ((row - scroll + ROWS) % ROWS >= SHOWN_ROWS) gdram.write(link, row, line);
      }
      scroll = target;
      link.extended(SET_SCROLL_ADDRESS | scroll);
    }
    for (let line = 0; line < SHOWN_ROWS; line++) gdram.write(link, (line + scroll) % ROWS, line);
  }

  function finish(): Writes {
    // Any instruction ends standby.
    if (!awake && !link.isEmpty) link.extended(STANDBY);
    return link.take();
  }

  return {
    update({ picture, sleep = false }) {
      gdram.want(picture);
      if (awake === undefined) {
        gdram.forget(0, ROWS);
        scroll = 0;
        awake = false;
        setUp(false);
      }
      if (awake && sleep) link.basic(DISPLAY_OFF);
      draw(cheapestScroll());
      if (!awake && !sleep) link.basic(DISPLAY_ON);
      awake = !sleep;
      return finish();
    },
    reset() {
      awake = undefined;
    },
    heal() {
      if (awake === undefined) return link.take();
      setUp(awake);
      // Rows this far apart put two on show in every step, so no step holds a slow bus for long.
      for (let row = healStep; row < ROWS; row += HEAL_STEPS) gdram.forget(row, 1);
      healStep = (healStep + 1) % HEAL_STEPS;
      draw(scroll);
      // An idle chip rests in the basic set, where a stray strobe cannot be taken for Reverse.
      if (awake) link.select(false);
      return finish();
    },
  };
}
