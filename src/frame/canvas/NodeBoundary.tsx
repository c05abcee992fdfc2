import { Component, type ContextType, type ReactNode } from 'react';
import type { DrawnNode } from '../messages/canvas-messages';
import { InstanceContext } from './instance';

interface Props {
  readonly node: DrawnNode;
  readonly fallback: (error: unknown) => ReactNode;
  /** Called after each drawing of the node. */
  readonly onDrawn?: (boundary: NodeBoundary) => void;
  readonly children: ReactNode;
}

interface State {
  readonly node?: DrawnNode;
  readonly caught?: { readonly error: unknown };
}

/** The mounted boundaries of each node. A list or table may draw a node more than once. */
export const boundaries = new Map<string, Set<NodeBoundary>>();

/** Keeps a node's error in its place, and marks where the node is without adding an element. */
export class NodeBoundary extends Component<Props, State> {
  static override contextType = InstanceContext;
  /** In Play: the instance of the node that this boundary wraps. */
  declare context: ContextType<typeof InstanceContext>;
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { caught: { error } };
  }

  /** Clears the error when the node changes, since the edit may have fixed it. */
  static getDerivedStateFromProps({ node }: Props, state: State): State | null {
    return node === state.node ? null : { node, caught: state.node ? undefined : state.caught };
  }

  override componentDidMount(): void {
    const { id } = this.props.node;
    boundaries.set(id, (boundaries.get(id) ?? new Set<NodeBoundary>()).add(this));
    this.props.onDrawn?.(this);
  }

  override componentDidUpdate(): void {
    this.props.onDrawn?.(this);
  }

  override componentWillUnmount(): void {
    const { id } = this.props.node;
    boundaries.get(id)?.delete(this);
    if (boundaries.get(id)?.size === 0) boundaries.delete(id);
  }

  override render(): ReactNode {
    return this.state.caught ? this.props.fallback(this.state.caught.error) : this.props.children;
  }
}
