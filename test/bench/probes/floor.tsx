import { createContext, memo, type ReactNode } from 'react';
import createReconciler from 'react-reconciler';
import Yoga, { type Node } from 'yoga-layout';

interface Props {
  readonly text?: string;
  readonly children?: ReactNode;
}

const nothing = (): void => {};
let priority = 0;

/** The least that any React renderer on Yoga must do: a node for each element, and a layout for each commit. */
const reconciler = createReconciler({
  isPrimaryRenderer: false,
  supportsMutation: true,
  supportsMicrotasks: true,
  scheduleMicrotask: queueMicrotask,
  noTimeout: -1,
  getRootHostContext: () => ({}),
  getChildHostContext: (context: object) => context,
  shouldSetTextContent: () => false,
  createInstance(_type: string, { text }: Props) {
    const node = Yoga.Node.create();
    if (text) node.setMeasureFunc(() => ({ width: text.length, height: 1 }));
    return node;
  },
  appendInitialChild: (parent: Node, child: Node) => parent.insertChild(child, parent.getChildCount()),
  appendChildToContainer: (parent: Node, child: Node) => parent.insertChild(child, parent.getChildCount()),
  commitUpdate(node: Node, _type: string, old: Props, props: Props) {
    if (old.text !== props.text) node.markDirty();
  },
  finalizeInitialChildren: () => false,
  prepareForCommit: () => null,
  resetAfterCommit: (root: Node) => root.calculateLayout(128, 64),
  clearContainer: nothing,
  setCurrentUpdatePriority(next: number) {
    priority = next;
  },
  getCurrentUpdatePriority: () => priority,
  resolveUpdatePriority: () => priority || 32,
  maySuspendCommit: () => false,
  maySuspendCommitOnUpdate: () => false,
  HostTransitionContext: createContext(null),
} as unknown as Parameters<typeof createReconciler>[0]);

const Element = 'element' as unknown as (props: Props) => ReactNode;

const Row = memo(({ item, focused }: { item: number; focused: boolean }) => (
  <Element>
    <Element text={`${focused ? '>' : ' '}Item ${item}`} />
    <Element text="42" />
  </Element>
));

/** Returns a function that draws `rows` rows from item `top`, with one of them focused. It makes no picture. */
export function floorMenu(rows: number): (top: number, focus: number) => void {
  const container = reconciler.createContainer(
    Yoga.Node.create(),
    1,
    null,
    false,
    null,
    '',
    console.error,
    nothing,
    nothing,
    nothing,
    null,
  );
  const places = Array.from({ length: rows }, (_, row) => row);
  return (top, focus) => {
    const list = places.map((row) => <Row key={row} item={top + row} focused={top + row === focus} />);
    reconciler.updateContainerSync(<Element>{list}</Element>, container);
    reconciler.flushSyncWork();
  };
}
