import type { Fact } from '../plan/fact';
import type { Kind } from '../plan/kind';
import type { AnyNode } from '../plan/node';

/** `Node` is the type of the nodes that it is tried on. */
export type Rule<Node extends AnyNode = AnyNode> = Rewrite<Node> & Trigger;

/** A rule is tried `on` each node that states a fact, and on each node of a kind `inChain` and all those after it. */
type Trigger = { readonly on: Fact; readonly inChain?: Kind } | { readonly inChain: Kind; readonly on?: Fact };

interface Rewrite<Node extends AnyNode> {
  readonly name: string;
  /** Why it is right and what it saves, for a reader of `explain()`. */
  readonly why: string;
  /** The later rules are tried on what it makes. */
  readonly enablesOthers?: boolean;
  /**
   * A plan with the same elements or result as `node` that costs less, or `undefined`.
   * `mayStop` says whether what comes after the node might leave before its end.
   * `isOnlyExplained` says that the plan will only be printed, so that no callback may be called.
   */
  apply(node: Node, mayStop: boolean, isOnlyExplained: boolean): AnyNode | undefined;
}
