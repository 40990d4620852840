import { NematicError } from '@nematic/graphics';
import { createContext } from 'react';
import createReconciler from 'react-reconciler';
import { DefaultEventPriority, NoEventPriority } from 'react-reconciler/constants.js';
import { checkProp } from './layout/check-props.js';
import { isPlainText } from './layout/text-block.js';
import { trackWork } from './pending-work.js';
import type { HostProps } from './props.js';
import { HostNode } from './tree/host-node.js';
import { insertChild, removeChild, setHidden, updateProps } from './tree/mutate.js';

/** Yoga recurses on a small stack of its own, and does not survive overflowing it. */
const MAX_DEPTH = 100;

interface Context {
  readonly depth: number;
  readonly inText: boolean;
}

let priority: number = NoEventPriority;
const nothing = (): void => {};

function createInstance(type: string, props: HostProps, { stage }: HostNode, { depth, inText }: Context): HostNode {
  if (type !== 'Box' && type !== 'Text' && type !== 'Picture') {
    throw new NematicError(`<${type}> is not something a display can show. Use <Box> and <Text> from "nematic".`);
  }
  if (inText && type !== 'Text') {
    throw new NematicError(`A <${type}> cannot be inside <Text>. Put both in a <Box flexDirection="row">.`);
  }
  if (type !== 'Text' && isPlainText(props.children) && props.children !== '') refuseBareText(String(props.children));
  if (depth >= MAX_DEPTH)
    throw new NematicError(`Elements are nested over ${MAX_DEPTH} deep. Look for a component that renders itself.`);
  for (const name in props) checkProp(name, props, stage.display);
  return new HostNode(inText ? 'span' : type, props, stage);
}

function refuseBareText(text: string): never {
  throw new NematicError(`The text ${JSON.stringify(text.slice(0, 40))} is not inside <Text>. Wrap it in one.`);
}

/** React would hold a Suspense fallback up for 300 ms of real time, which a stepped clock could not hurry. */
function scheduleTimeout(run: () => void): { cancelled: boolean } {
  const handle = { cancelled: false };
  trackWork(Promise.resolve().then(() => handle.cancelled || run()));
  return handle;
}

/** A panel does not animate, so a `ViewTransition` changes at once, as in a browser that lacks the feature. */
const instantViewTransitions = {
  startViewTransition(...[, , , mutate, layOut, , spawnWork]: (() => void)[]): null {
    mutate();
    layOut();
    spawnWork();
    return null;
  },
  createViewTransitionInstance: (name: string) => ({ name }),
  addViewTransitionFinishedListener: (_transition: null, finish: () => void) => finish(),
  measureInstance: nothing,
  wasInstanceInViewport: () => false,
  hasInstanceChanged: () => false,
  hasInstanceAffectedParent: () => false,
  applyViewTransitionName: nothing,
  restoreViewTransitionName: nothing,
  cancelViewTransitionName: nothing,
  cancelRootViewTransitionName: nothing,
  restoreRootViewTransitionName: nothing,
};

const hostConfig = {
  ...instantViewTransitions,
  rendererPackageName: 'nematic',
  rendererVersion: '0.1.0',
  extraDevToolsConfig: null,
  isPrimaryRenderer: true,
  supportsMutation: true,
  supportsPersistence: false,
  supportsHydration: false,
  supportsMicrotasks: true,
  scheduleMicrotask: (run: () => void) => void Promise.resolve().then(run),
  scheduleTimeout,
  cancelTimeout: (handle: { cancelled: boolean }) => {
    handle.cancelled = true;
  },
  noTimeout: -1,

  getRootHostContext: (): Context => ({ depth: 0, inText: false }),
  getChildHostContext: ({ depth }: Context, type: string): Context => ({ depth: depth + 1, inText: type === 'Text' }),
  getPublicInstance: (node: HostNode) => node,
  createFragmentInstance: () => null,
  shouldSetTextContent: (type: string, props: HostProps) => type === 'Text' && isPlainText(props.children),
  createInstance,
  createTextInstance: (text: string, { stage }: HostNode, { inText }: Context) =>
    inText ? new HostNode('string', { children: text }, stage) : refuseBareText(text),
  appendInitialChild(parent: HostNode, child: HostNode) {
    parent.children.push(child);
    child.parent = parent;
  },
  finalizeInitialChildren: () => false,

  prepareForCommit: () => null,
  resetAfterCommit: ({ stage }: HostNode) => stage.update(),
  appendChild: (parent: HostNode, child: HostNode) => insertChild(parent, child),
  appendChildToContainer: (parent: HostNode, child: HostNode) => insertChild(parent, child),
  insertBefore: insertChild,
  insertInContainerBefore: insertChild,
  removeChild,
  removeChildFromContainer: removeChild,
  commitUpdate: (node: HostNode, _type: string, _old: HostProps, props: HostProps) => updateProps(node, props),
  commitTextUpdate: (node: HostNode, _old: string, text: string) => updateProps(node, { children: text }),
  hideInstance: (node: HostNode) => setHidden(node, true),
  hideTextInstance: (node: HostNode) => setHidden(node, true),
  unhideInstance: (node: HostNode) => setHidden(node, false),
  unhideTextInstance: (node: HostNode) => setHidden(node, false),
  resetTextContent: nothing,
  clearContainer: nothing,
  preparePortalMount: nothing,
  detachDeletedInstance: nothing,

  setCurrentUpdatePriority(next: number) {
    priority = next;
  },
  getCurrentUpdatePriority: () => priority,
  resolveUpdatePriority: () => priority || DefaultEventPriority,
  trackSchedulerEvent: nothing,
  resolveEventType: () => null,
  resolveEventTimeStamp: () => -1.1,
  shouldAttemptEagerTransition: () => false,
  requestPostPaintCallback: nothing,

  // No element waits for a resource, and there are no forms.
  maySuspendCommit: () => false,
  maySuspendCommitOnUpdate: () => false,
  maySuspendCommitInSyncRender: () => false,
  preloadInstance: () => true,
  startSuspendingCommit: () => null,
  suspendInstance: nothing,
  suspendOnActiveViewTransition: nothing,
  waitForCommitToBeReady: () => null,
  getSuspendedCommitReason: () => null,
  NotPendingTransition: null,
  HostTransitionContext: createContext(null),
  resetFormInstance: nothing,
  bindToConsole: (method: 'error', values: unknown[]) => console[method].bind(console, ...values),
};

// The published types ask for every optional feature's methods as well.
export const reconciler = createReconciler(hostConfig as unknown as Parameters<typeof createReconciler>[0]);

// Fast Refresh and the developer tools find renderers this way. Without them it does nothing.
reconciler.injectIntoDevTools();
