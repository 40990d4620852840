import { checkProp } from '../layout/check-props.js';
import { isPlainText } from '../layout/text-block.js';
import { applyStyle, attachYoga, detachYoga, fitText } from '../layout/yoga-nodes.js';
import type { HostProps } from '../props.js';
import type { HostNode } from './host-node.js';

/** Adds `child` to `parent`, or moves it within, ahead of `before` or else at the end. */
export function insertChild(parent: HostNode, child: HostNode, before?: HostNode): void {
  if (child.parent) unlink(child.parent, child);
  const at = before ? parent.children.indexOf(before) : parent.children.length;
  parent.children.splice(at, 0, child);
  child.parent = parent;
  if (parent.kind === 'Box') {
    parent.yoga?.insertChild(child.yoga ?? attachYoga(child), at);
    child.markDirty();
  }
  childrenChanged(parent);
}

export function removeChild(parent: HostNode, child: HostNode): void {
  unlink(parent, child);
  detachYoga(child);
  childrenChanged(parent);
}

export function setHidden(node: HostNode, hidden: boolean): void {
  node.hidden = hidden;
  applyStyle(node, 'display');
  looksChanged(node);
}

export function updateProps(node: HostNode, props: HostProps): void {
  const old = node.props;
  const changed: string[] = [];
  for (const name in props) if (differs(name, old, props)) changed.push(name);
  for (const name in old) if (!(name in props) && differs(name, old, props)) changed.push(name);
  for (const name of changed) checkProp(name, props, node.stage.display);
  node.props = props;
  if (props.onLayout && !old.onLayout) {
    node.reported = undefined;
    node.markStale();
  }
  for (const name of changed) propChanged(node, name, old);
}

function propChanged(node: HostNode, name: string, old: HostProps): void {
  if (applyStyle(node, name)) {
    if (name === 'flexDirection') node.children.forEach(fitText);
    if (name === 'flexShrink') fitText(node);
    if (name === 'display' || name.startsWith('border')) node.markDirty();
    else node.markStale();
    return;
  }
  if (name === 'wrap' && node.text) node.text.slide = 0;
  const [was, now] = [old.bitmap, node.props.bitmap];
  const resized = name === 'bitmap' && (was?.width !== now?.width || was?.height !== now?.height);
  // Only nodes that measure themselves may be marked, and breaking words is the one kind of wrap that changes a size.
  const rewrapped = name === 'wrap' && ((old.wrap ?? 'word') === 'word') !== ((node.props.wrap ?? 'word') === 'word');
  if ((resized && node.kind === 'Picture') || (rewrapped && node.kind === 'Text')) node.yoga?.markDirty();
  if (name === 'scrollX' || name === 'scrollY') node.markStale();
  else looksChanged(node);
}

/** Whether a prop changed in a way that layout or paint could notice. */
function differs(name: string, oldProps: HostProps, newProps: HostProps): boolean {
  const old = oldProps[name as keyof HostProps];
  const now = newProps[name as keyof HostProps];
  if (old === now || name === 'ref' || typeof (old ?? now) === 'function') return false;
  if (name === 'children') return isPlainText(old) || isPlainText(now);
  if (name === 'bitmap' && oldProps.bitmap && newProps.bitmap?.data) return !oldProps.bitmap.equals(newProps.bitmap);
  if (Array.isArray(old) && Array.isArray(now))
    return old.length !== now.length || old.some((each, at) => each !== now[at]);
  return true;
}

function unlink(parent: HostNode, child: HostNode): void {
  parent.children.splice(parent.children.indexOf(child), 1);
  child.parent = undefined;
  if (!child.yoga) return;
  parent.yoga?.removeChild(child.yoga);
  parent.stage.damage.add(child.extent);
}

function childrenChanged(parent: HostNode): void {
  if (parent.kind !== 'Box') {
    looksChanged(parent);
    return;
  }
  parent.markStale();
  for (let node: HostNode | undefined = parent; node; node = node.parent) {
    if (node.props.onReorder) node.stage.reordered.add(node);
  }
}

function looksChanged(node: HostNode): void {
  let block: HostNode | undefined = node;
  while (block?.kind === 'span' || block?.kind === 'string') block = block.parent;
  block?.markDirty();
  if (block?.text) block.stage.changedTexts.add(block);
}
