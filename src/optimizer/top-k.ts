import { Fact, type PlanNode } from '../plan/node';
import type { Rule } from './rule';

/** Hands `need` down the chain to a sort, for as long as each stage can say what it needs in turn. */
function bounded(node: PlanNode, need: number): PlanNode | undefined {
  const { op, input } = node;
  if (op.keeping) return op.keeping(need);
  const inputNeed = op.demand?.(need);
  if (!inputNeed || !Number.isFinite(inputNeed)) return undefined;
  const boundedInput = bounded(input as PlanNode, inputNeed);
  return boundedInput && node.over(boundedInput);
}

export const topK: Rule = {
  name: 'top-k',
  why: 'only one end of the order is wanted, so a small heap replaces the sort',
  on: Fact.Sorted,
  apply: (node) => (node.op.demand ? bounded(node, Infinity) : undefined),
};
