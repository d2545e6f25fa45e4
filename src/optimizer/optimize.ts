import { Fact } from '../plan/fact';
import { Kind } from '../plan/kind';
import type { AnyNode } from '../plan/node';
import { binarySearch } from './binary-search';
import { countApartFromPage } from './count-apart-from-page';
import { countFromLength } from './count-from-length';
import { filterByKeys } from './filter-by-keys';
import { mergeUnions } from './merge-unions';
import { readByPosition } from './read-by-position';
import type { Rule } from './rule';
import { scanFromEnd } from './scan-from-end';
import { skipForCount } from './skip-for-count';
import { sortOnDemand } from './sort-on-demand';
import { topK } from './top-k';

/** The first that applies to a node wins, unless it `enablesOthers`, so those that save more come first. */
const RULES: readonly Rule[] = [
  binarySearch,
  countFromLength,
  skipForCount,
  countApartFromPage,
  readByPosition,
  scanFromEnd,
  topK,
  sortOnDemand,
  mergeUnions,
  filterByKeys,
];

const FACTS = RULES.map(({ on }) => on ?? Fact.None);
const KINDS = RULES.map(({ inChain }) => inChain ?? Kind.Other);
const ANY_FACT = FACTS.reduce((all, fact) => all | fact);
const ANY_KIND = KINDS.reduce((all, kind) => all | kind);

function rewritten(node: AnyNode, mayStop: boolean, fired: Set<Rule> | undefined): AnyNode {
  for (let i = 0; i < RULES.length; i++) {
    const rule = RULES[i];
    const isTried = node.has(FACTS[i]) || node.chainHas(KINDS[i]);
    const cheaper = isTried ? rule.apply(node, mayStop, fired !== undefined) : undefined;
    if (cheaper === undefined) continue;
    fired?.add(rule);
    if (!rule.enablesOthers) return cheaper;
    node = cheaper;
  }
  return node;
}

function optimized(plan: AnyNode, mayStop: boolean, fired: Set<Rule> | undefined): AnyNode {
  const node = plan.has(ANY_FACT) || plan.chainHas(ANY_KIND) ? rewritten(plan, mayStop, fired) : plan;
  if (node.input === undefined) return node;
  const inputMayStop = !node.has(Fact.Drains) && (mayStop || node.has(Fact.Stops));
  return node.withInput(optimize(node.input, inputMayStop, fired));
}

/**
 * Rewrites a chain from its end to its source, at the start of a run. A second source is a chain
 * of its own, and is rewritten when it is opened. `fired` is for a description, and gets the rules that applied.
 */
export function optimize<Node extends AnyNode>(plan: Node, mayStop: boolean, fired?: Set<Rule>): Node {
  const invitesRules = (plan.chainFacts & ANY_FACT) !== 0 || plan.chainHas(ANY_KIND);
  return invitesRules ? (optimized(plan, mayStop, fired) as Node) : plan;
}
