import { isEmpty, type Rect } from '@nematic/graphics';
import type { DisplayInfo } from './display-info.js';
import { place } from './layout/place.js';
import { placeText } from './layout/place-text.js';
import { attachYoga, detachYoga, dropCachedLayout } from './layout/yoga-nodes.js';
import { Marquees } from './marquees.js';
import { Damage } from './paint/damage.js';
import { HostNode } from './tree/host-node.js';
import { insertChild } from './tree/mutate.js';

export interface StageListener {
  /** There is something new to paint. */
  onChange(): void;
  /** An `onLayout` or `onReorder` threw. */
  onError(error: unknown): void;
}

/** One display's host tree, and what has changed in it since it was last laid out and painted. */
export class Stage {
  readonly display: DisplayInfo;
  readonly bounds: Rect;
  readonly root: HostNode;
  /** The app's elements, and above them those of every `Overlay`. */
  readonly content: HostNode;
  readonly overlays: HostNode;
  readonly damage = new Damage();
  readonly changedTexts = new Set<HostNode>();
  /** Nodes with a margin, padding or limit in percent. Yoga's cache does not notice when their parent is resized. */
  readonly uncached = new Set<HostNode>();
  /** Nodes that are owed an `onLayout`, and an `onReorder`. */
  readonly laidOut = new Set<HostNode>();
  readonly reordered = new Set<HostNode>();
  /** Holds those calls back. One that threw might else throw again for the very commit that shows its error. */
  muted = false;
  readonly #blinking = new Set<HostNode>();
  readonly #marquees = new Marquees(() => this.update());
  readonly #listener: StageListener;

  constructor(display: DisplayInfo, listener: StageListener) {
    const { width, height } = display;
    this.display = display;
    this.#listener = listener;
    this.bounds = { x: 0, y: 0, width, height };
    this.root = new HostNode('Box', { width, height }, this);
    this.content = new HostNode('Box', { width, height }, this);
    this.overlays = new HostNode('Box', { width, height, position: 'absolute' }, this);
    insertChild(this.root, this.content);
    insertChild(this.root, this.overlays);
    attachYoga(this.root);
  }

  get blinks(): boolean {
    for (const node of this.#blinking) if (!isEmpty(node.extent)) return true;
    return false;
  }

  /** Lays out what changed. Runs after each commit. */
  update(): void {
    const { root } = this;
    if (!root.yoga || !root.stale) return;
    for (const node of this.changedTexts) if (node.text?.refresh()) node.yoga?.markDirty();
    this.changedTexts.clear();
    const laidOut = root.yoga.isDirty();
    if (laidOut) {
      this.uncached.forEach(dropCachedLayout);
      root.yoga.calculateLayout(this.bounds.width, this.bounds.height);
    }
    place(root, 0, 0, this.bounds, laidOut);
    this.#notify(this.reordered, (node) => node.props.onReorder?.());
    this.#notify(this.laidOut, (node) => node.reported && node.props.onLayout?.(node.reported));
    if (!this.damage.isEmpty) this.#listener.onChange();
  }

  /** Notes whether a node that was just placed blinks or slides. */
  track(node: HostNode): void {
    const { text, props } = node;
    const softCursor = !this.display.cells;
    if (props.blink || text?.runs.some((run) => run.blink || (softCursor && run.cursor === 'blink')))
      this.#blinking.add(node);
    else this.#blinking.delete(node);
    if (text)
      this.#marquees.set(
        node,
        props.wrap === 'marquee' && !isEmpty(node.ink) ? placeText(node, text).overflowSteps : 0,
      );
  }

  untrack(node: HostNode): void {
    this.#blinking.delete(node);
    this.#marquees.set(node, 0);
  }

  /** Drops all mention of a node that leaves. */
  forget(node: HostNode): void {
    this.untrack(node);
    this.changedTexts.delete(node);
    this.uncached.delete(node);
    this.laidOut.delete(node);
    this.reordered.delete(node);
  }

  dispose(): void {
    detachYoga(this.root);
  }

  #notify(nodes: Set<HostNode>, call: (node: HostNode) => void): void {
    for (const node of nodes) {
      if (this.muted) return;
      nodes.delete(node);
      try {
        call(node);
      } catch (error) {
        this.muted = true;
        this.#listener.onError(error);
      }
    }
  }
}
