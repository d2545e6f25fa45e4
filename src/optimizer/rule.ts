import type { Fact, PlanNode } from '../plan/node';

export interface Rule {
  readonly name: string;
  /** Why it is right and what it saves, for a reader of `explain()`. */
  readonly why: string;
  /** It is tried only on a node that states this. */
  readonly on: Fact;
  /**
   * A plan with the same elements as `node` that costs less, or `undefined`.
   * `mayStop` says whether what comes after the node might leave before its end.
   */
  apply(node: PlanNode, mayStop: boolean): PlanNode | undefined;
}
