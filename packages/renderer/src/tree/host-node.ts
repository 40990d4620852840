import type { Rect } from '@nematic/graphics';
import type { Node as YogaNode } from 'yoga-layout';
import type { Border } from '../layout/border.js';
import type { TextBlock } from '../layout/text-block.js';
import type { BoxHandle, HostProps } from '../props.js';
import type { Stage } from '../stage.js';

/** A `span` is a `Text` inside another, and a `string` is a piece of either. Neither is laid out by Yoga. */
export type NodeKind = 'Box' | 'Text' | 'Picture' | 'span' | 'string';

export const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

/** An element of the host tree, with what layout and paint remember about it. */
export class HostNode implements BoxHandle {
  readonly kind: NodeKind;
  readonly stage: Stage;
  props: HostProps;
  parent: HostNode | undefined;
  readonly children: HostNode[] = [];
  /** Hidden by Suspense or Activity. */
  hidden = false;

  /** Exists only while the node is on the stage, so that a render that React throws away leaks nothing. */
  yoga: YogaNode | undefined;
  text: TextBlock | undefined;
  border: Border | undefined;

  /** Yoga's result, relative to the parent and not rounded. */
  local: Rect = NOWHERE;
  /** The parent's corner and clip at the last placing. */
  originX = Number.NaN;
  originY = Number.NaN;
  clip: Rect = NOWHERE;
  rect: Rect = NOWHERE;
  /** What `onLayout` was last told. */
  reported: Rect | undefined;
  /** Where the node itself may draw, and where it and all inside it may. */
  ink: Rect = NOWHERE;
  extent: Rect = NOWHERE;
  /** Its look changed since it was placed. */
  dirty = true;
  /** It, or something inside it, must be placed again. */
  stale = true;

  constructor(kind: NodeKind, props: HostProps, stage: Stage) {
    this.kind = kind;
    this.props = props;
    this.stage = stage;
  }

  get shown(): boolean {
    return !this.hidden && this.props.display !== 'none';
  }

  /** The children from the lowest to the topmost. */
  get stacked(): readonly HostNode[] {
    const { children } = this;
    if (!children.some((child) => child.props.zIndex)) return children;
    return children.toSorted((a, b) => (a.props.zIndex ?? 0) - (b.props.zIndex ?? 0));
  }

  markStale(): void {
    for (let node: HostNode | undefined = this; node; node = node.parent) node.stale = true;
  }

  markDirty(): void {
    this.dirty = true;
    this.markStale();
  }

  compareOrder(other: BoxHandle): number {
    const mine = this.#path();
    const theirs = (other as HostNode).#path();
    const fork = mine.findIndex((place, depth) => place !== theirs[depth]);
    return fork < 0 || fork === theirs.length ? mine.length - theirs.length : mine[fork] - theirs[fork];
  }

  #path(): number[] {
    const { parent } = this;
    return parent ? [...parent.#path(), parent.children.indexOf(this)] : [];
  }
}
