import { Fact, type PlanNode } from '../plan/node';
import { countFromLength } from './count-from-length';
import { readByPosition } from './read-by-position';
import type { Rule } from './rule';
import { scanFromEnd } from './scan-from-end';
import { skipForCount } from './skip-for-count';
import { sortOnDemand } from './sort-on-demand';
import { topK } from './top-k';

/** The first that applies to a node wins, so those that save more come first. */
const RULES: readonly Rule[] = [countFromLength, skipForCount, readByPosition, scanFromEnd, topK, sortOnDemand];

function rewritten(node: PlanNode, mayStop: boolean, fired: Set<Rule> | undefined): PlanNode {
  for (const rule of RULES) {
    const cheaper = node.has(rule.on) && rule.apply(node, mayStop);
    if (cheaper) {
      fired?.add(rule);
      return cheaper;
    }
  }
  return node;
}

/**
 * Rewrites a chain from its end to its source, at the start of a run. A second source is a chain
 * of its own, and is rewritten when it is opened.
 */
export function optimize(plan: PlanNode, mayStop: boolean, fired?: Set<Rule>): PlanNode {
  if (!plan.has(Fact.InvitesRules) || plan.input === undefined) return plan;
  const node = rewritten(plan, mayStop, fired);
  if (node.input === undefined) return node;
  const inputMayStop = node.has(Fact.Stops) || (mayStop && !node.has(Fact.Drains));
  return node.over(optimize(node.input, inputMayStop, fired));
}
