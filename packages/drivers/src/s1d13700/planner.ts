import type { Bitmap } from '@nematic/graphics';
import { ChipState } from './chip-state.js';
import { FLASH } from './commands.js';
import { draftDelta } from './delta-method.js';
import { findShift, type Shift } from './find-shift.js';
import { FlashMethod, type Parts } from './flash-method.js';
import { GlyphCache } from './glyph-cache.js';
import { type Layout, TILE_LINES } from './layout.js';
import { Ledger } from './ledger.js';
import { BURST_COST } from './runs.js';
import { Screen } from './screen.js';
import { draftScroll } from './scroll-method.js';
import { TextPages } from './text-pages.js';
import { TileMethod } from './tile-method.js';
import { planTransition, type Transition } from './transition.js';

/** A change of up to this many bytes, such as one small digit, is never made longer by a bet. */
const SMALL_CHANGE = 8;
/** SCROLL up to SAD2, and one burst. */
const SCROLL_COST = 6 + BURST_COST;

interface Plan extends Transition {
  /** What such a frame would cost once the picture was laid out to suit the method. */
  readonly upkeep: number;
}

/** Has each method draft the chip's next state, and chooses among them. */
export class Planner {
  readonly screen: Screen;
  chip: ChipState;
  readonly #layout: Layout;
  readonly #cache: GlyphCache;
  readonly #pages: TextPages;
  readonly #tiles: TileMethod;
  readonly #flash: FlashMethod;
  readonly #ledger: Ledger;
  /** Drafts are reused, since each holds a copy of RAM. The first `#drafted` belong to this frame. */
  readonly #drafts: ChipState[] = [];
  #drafted = 0;
  #plain: Plan | undefined;
  #wasScrolled = false;
  /** The writes that each way would have saved on recent frames that moved, had the picture been laid out for it. */
  #regret = { inPlace: 0, scrolled: 0 };

  constructor(layout: Layout) {
    this.#layout = layout;
    this.screen = new Screen(layout);
    this.chip = new ChipState(layout);
    this.#cache = new GlyphCache(layout);
    this.#pages = new TextPages(layout);
    this.#tiles = new TileMethod(layout, this.#cache, this.#pages);
    this.#flash = new FlashMethod(layout, this.#cache, this.#pages);
    this.#ledger = new Ledger(2 * layout.size);
  }

  /** The way to the picture in `screen`. */
  plan(dark: Bitmap | undefined): Transition {
    this.#drafted = 0;
    this.#plain = undefined;
    const parts = dark && this.#flash.split(this.screen.bytes, dark.data);
    const flashing = parts && this.#planFlash(parts);
    if (flashing) return flashing;
    if (!this.chip.isWritten) return this.#layout.usesText ? this.#planTiles(true) : this.#planPlain();
    const plan = this.#planSteady();
    this.#ledger.book(plan.cost, this.#plainCostFor(plan));
    return plan;
  }

  /** Takes a draft that has been sent as the chip's state. */
  commit(draft: ChipState): void {
    this.#wasScrolled = draft.graphicsStart !== this.chip.graphicsStart;
    this.#drafts[this.#drafts.indexOf(draft)] = this.chip;
    this.chip = draft;
    if (!this.#layout.usesText) return;
    this.#cache.remember(draft, this.screen);
    this.#pages.remember(draft);
  }

  /** A change of method costs a repaint, so it is made once staying put has wasted as much. */
  #planSteady(): Plan {
    const { stride, usesText } = this.#layout;
    let inPlace = this.#wasScrolled ? undefined : this.#planInPlace();
    if (inPlace && inPlace.graphicsCost < stride + SCROLL_COST && inPlace.cost < this.#layout.cells) return inPlace;
    const shift = findShift(this.#layout, this.screen);
    const mayGain = shift && (!inPlace || shift.remainder + SCROLL_COST < inPlace.cost);
    const scrolled = mayGain ? this.#planScroll(shift) : undefined;
    if (!shift || !scrolled) {
      this.#regret = { inPlace: 0, scrolled: 0 };
      return inPlace ?? this.#planInPlace();
    }
    // A scroll that runs well goes on, even past the end of RAM, unless it moves by whole rows as tiles can.
    const suitsTiles = usesText && shift.offset % (stride * TILE_LINES) === 0;
    const restarts = scrolled.draft.graphicsStart !== this.chip.graphicsStart + shift.offset;
    const runsWell = !inPlace && 2 * scrolled.upkeep <= this.screen.changedBytes;
    const goesOn = restarts || (!suitsTiles && scrolled.cost <= 2 * scrolled.upkeep);
    if (runsWell && goesOn && this.#isAffordable(scrolled)) return scrolled;
    inPlace ??= this.#planInPlace();
    const regret = this.#regret;
    const scrolls = scrolled.cost - regret.scrolled < inPlace.cost - regret.inPlace && this.#isAffordable(scrolled);
    this.#regret = scrolls
      ? { scrolled: 0, inPlace: suitsTiles ? Math.max(0, regret.inPlace + scrolled.upkeep - inPlace.upkeep) : 0 }
      : { inPlace: 0, scrolled: Math.max(0, regret.scrolled + inPlace.upkeep - scrolled.upkeep) };
    return scrolls ? scrolled : inPlace;
  }

  #planInPlace(): Plan {
    if (!this.#layout.usesText) return this.#planPlain();
    let plan = this.#planTiles(this.screen.changedBytes > SMALL_CHANGE);
    if (plan.invests) {
      if (this.#isAffordable(plan)) return plan;
      plan = this.#planTiles(false);
    }
    return plan.cost <= this.screen.changedBytes || plan.cost < this.#planPlain().cost ? plan : this.#planPlain();
  }

  #isAffordable(plan: Plan): boolean {
    return this.#ledger.allows(plan.cost, this.#plainCostFor(plan));
  }

  /** The cost of a plain delta, or a bound below it where that is enough to show that `plan` is no dearer. */
  #plainCostFor(plan: Plan): number {
    const { changedBytes } = this.screen;
    return this.#plain || plan.cost > changedBytes ? this.#planPlain().cost : changedBytes;
  }

  #planPlain(): Plan {
    if (this.#plain) return this.#plain;
    const draft = this.#newDraft();
    draftDelta(draft, this.screen);
    const transition = planTransition(this.chip, draft);
    this.#plain = { ...transition, upkeep: transition.cost };
    return this.#plain;
  }

  #planTiles(mayInvest: boolean): Plan & { readonly invests: boolean } {
    const draft = this.#newDraft();
    const { invests, drawnBytes, clearedBytes } = this.#tiles.draft(
      draft,
      this.screen,
      mayInvest,
      !this.chip.isWritten,
    );
    const transition = planTransition(this.chip, draft);
    const clearing = (transition.graphicsCost * clearedBytes) / Math.max(1, drawnBytes + clearedBytes);
    return { ...transition, invests, upkeep: transition.cost - clearing };
  }

  #planScroll({ offset, remainder }: Shift): Plan {
    const draft = this.#newDraft();
    draftScroll(draft, this.screen, offset, this.#cache, this.#pages);
    const transition = planTransition(this.chip, draft);
    return { ...transition, upkeep: Math.min(transition.cost, remainder + SCROLL_COST) };
  }

  /** The layer that flashes now goes on doing so while it can. */
  #planFlash(parts: Parts): Transition | undefined {
    const { frontAttribute, graphicsAttribute } = this.chip;
    const isFlashing = frontAttribute === FLASH || graphicsAttribute === FLASH;
    const frontFirst = frontAttribute === FLASH;
    let best: Transition | undefined;
    for (const frontBlinks of this.#layout.usesText ? [frontFirst, !frontFirst] : [true]) {
      const draft = this.#newDraft();
      if (!this.#flash.draft(draft, parts, frontBlinks)) continue;
      const transition = planTransition(this.chip, draft);
      if (!best || transition.cost < best.cost) best = transition;
      if (isFlashing && best.cost < this.#layout.cells) break;
    }
    return best;
  }

  #newDraft(): ChipState {
    this.#drafts[this.#drafted] ??= new ChipState(this.#layout);
    return this.#drafts[this.#drafted++].draftFrom(this.chip);
  }
}
