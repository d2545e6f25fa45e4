import { BoundedSort } from '../operators/stages/order/bounded-sort';
import { isSort } from '../operators/stages/order/sort';
import { Fact } from '../plan/fact';
import { Kind } from '../plan/kind';
import { type Plan, stage, type StageNode, type TerminalNode } from '../plan/node';
import type { Rule } from './rule';

/**
 * Hands `need` down the chain to a sort, for as long as each stage can say what it needs in turn.
 * `isDrained` says whether a later stage would, as written, pull every element through this one.
 */
function bounded<Node extends StageNode | TerminalNode>(
  node: Node,
  need: number,
  isDrained: boolean,
): Node | undefined {
  const inputNeed = node.op.demand?.(need);
  if (!inputNeed || !Number.isFinite(inputNeed) || (isDrained && node.has(Fact.HasEffects))) return undefined;
  const input = boundedInput(node.input, inputNeed, isDrained || node.has(Fact.Drains));
  return input && (node.withInput(input) as Node);
}

function boundedInput(input: Plan, need: number, isDrained: boolean): Plan | undefined {
  if (input.input === undefined) return undefined;
  return isSort(input.op)
    ? stage(input.call, input.input, new BoundedSort(input.call, input.op, need))
    : bounded(input, need, isDrained);
}

export const topK: Rule<StageNode | TerminalNode> = {
  name: 'top-k',
  why: 'only one end of the order is wanted, so a small heap replaces the sort',
  inChain: Kind.Sort,
  apply: (node) => bounded(node, Infinity, false),
};
