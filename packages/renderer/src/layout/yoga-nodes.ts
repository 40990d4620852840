import Yoga, { type Config, Display, ExperimentalFeature, type Node as YogaNode } from 'yoga-layout';
import type { HostProps } from '../props.js';
import { type HostNode, NOWHERE } from '../tree/host-node.js';
import { borderOf } from './border.js';
import { STYLE_RULES } from './style.js';
import { TextBlock } from './text-block.js';

let config: Config | undefined;
let live = 0;

/** How many Yoga nodes exist in this process. They live outside the JavaScript heap, so a leak shows only here. */
export function liveYogaNodes(): number {
  return live;
}

function createYogaNode(): YogaNode {
  if (!config) {
    config = Yoga.Config.create();
    // Yoga rounds in place, which makes a cached layout differ from a fresh one. We round when placing instead.
    config.setPointScaleFactor(0);
    // Without this, Yoga keeps the flex basis that it first computed, whatever becomes of the parent.
    config.setExperimentalFeatureEnabled(ExperimentalFeature.WebFlexBasis, true);
  }
  live++;
  return Yoga.Node.create(config);
}

/** Gives Yoga nodes to a subtree that has joined the stage. */
export function attachYoga(node: HostNode): YogaNode {
  const yoga = createYogaNode();
  node.yoga = yoga;
  if (node.kind === 'Text') {
    const text = new TextBlock(node);
    node.text = text;
    yoga.setMeasureFunc((width) => text.measure(width));
  } else if (node.kind === 'Picture') {
    yoga.setMeasureFunc(() => ({ width: node.props.bitmap?.width ?? 0, height: node.props.bitmap?.height ?? 0 }));
  } else {
    for (const [at, child] of node.children.entries()) yoga.insertChild(attachYoga(child), at);
  }
  for (const name in node.props) applyStyle(node, name);
  if (node.hidden) applyStyle(node, 'display');
  fitText(node);
  return yoga;
}

/** Frees a subtree's Yoga nodes, and forgets where it was. */
export function detachYoga(node: HostNode): void {
  if (!node.yoga) return;
  for (const child of node.children) detachYoga(child);
  node.stage.forget(node);
  node.yoga.free();
  node.yoga = undefined;
  node.ink = NOWHERE;
  node.extent = NOWHERE;
  live--;
}

/** Hands one prop to Yoga. Returns false if layout has no use for it. */
export function applyStyle(node: HostNode, name: string): boolean {
  const { yoga, props, stage } = node;
  if (!yoga) return false;
  const rule = STYLE_RULES.get(name);
  if (rule) {
    const value = rule.parse(props[name as keyof HostProps], name, stage.display);
    rule.apply(yoga, value);
    if (typeof value === 'string' && value !== 'auto' && name !== 'width' && name !== 'height')
      stage.uncached.add(node);
  } else if (name === 'display') {
    const contents = props.display === 'contents' && node.kind === 'Box';
    yoga.setDisplay(!node.shown ? Display.None : contents ? Display.Contents : Display.Flex);
  } else if (name.startsWith('border')) {
    node.border = borderOf(props, stage.display);
    for (let edge = 0; edge < 4; edge++) yoga.setBorder(edge, node.border?.[edge]);
  } else {
    return false;
  }
  return true;
}

/** Makes Yoga lay a node out afresh. Its `markDirty` is only for nodes that measure themselves. */
export function dropCachedLayout({ yoga }: HostNode): void {
  yoga?.setIsReferenceBaseline(true);
  yoga?.setIsReferenceBaseline(false);
}

/** Text gives way in a row, where it can wrap or be cut. In a column it would only be squashed into its neighbour. */
export function fitText({ kind, yoga, props, parent }: HostNode): void {
  if (kind !== 'Text' || props.flexShrink !== undefined) return;
  yoga?.setFlexShrink(parent?.props.flexDirection?.startsWith('row') ? 1 : undefined);
}
