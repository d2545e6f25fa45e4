import type { Fact } from '../plan/fact';
import type { Kind } from '../plan/kind';
import type { AnyNode } from '../plan/node';

/** `Node` is the type of the nodes that it is tried on. */
export interface Rule<Node extends AnyNode = AnyNode> {
  readonly name: string;
  /** Why it is right and what it saves, for a reader of `explain()`. */
  readonly why: string;
  /** A rule has one of these two. It is tried on a node that states the fact, or whose chain has the kind. */
  readonly on?: Fact;
  readonly inChain?: Kind;
  /** The later rules are tried on what it makes. */
  readonly enablesOthers?: boolean;
  /**
   * A plan with the same elements or result as `node` that costs less, or `undefined`.
   * `mayStop` says whether what comes after the node might leave before its end.
   * `isOnlyExplained` says that the plan will only be printed, so that no callback may be called.
   */
  apply(node: Node, mayStop: boolean, isOnlyExplained: boolean): AnyNode | undefined;
}
