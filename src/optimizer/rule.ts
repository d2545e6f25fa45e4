import type { Fact } from '../plan/fact';
import type { AnyNode } from '../plan/node';

/** `Node` is the kind of node that can state the rule's fact. */
export interface Rule<Node extends AnyNode = AnyNode> {
  readonly name: string;
  /** Why it is right and what it saves, for a reader of `explain()`. */
  readonly why: string;
  /** It is tried only on a node that states this. */
  readonly on: Fact;
  /** The later rules are tried on what it makes. */
  readonly enablesOthers?: boolean;
  /**
   * A plan with the same elements or result as `node` that costs less, or `undefined`.
   * `mayStop` says whether what comes after the node might leave before its end.
   * `isDescribed` says that the plan will only be printed, so that no callback may be called.
   */
  apply(node: Node, mayStop: boolean, isDescribed: boolean): AnyNode | undefined;
}
