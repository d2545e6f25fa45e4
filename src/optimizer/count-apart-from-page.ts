import { isSort } from '../operators/stages/order/sort';
import { skip } from '../operators/stages/partition/skip';
import { take } from '../operators/stages/partition/take';
import { tapUnchecked } from '../operators/stages/project/tap';
import { isPaging, Paging } from '../operators/terminals/page';
import type { Call } from '../plan/call';
import { Fact } from '../plan/fact';
import { Kind } from '../plan/kind';
import { countOf, exactCount } from '../plan/measure';
import { type Plan, terminal, type TerminalNode } from '../plan/node';
import type { Rule } from './rule';

/** The plan with `count` called for each element that goes into its last sort, if as many come out of the plan. */
function countedAtSort(plan: Plan, count: () => void): Plan | undefined {
  if (plan.input === undefined || !plan.has(Fact.KeepsCount) || plan.has(Fact.HasEffects)) return undefined;
  const input = isSort(plan.op) ? tapUnchecked(plan.call, plan.input, count) : countedAtSort(plan.input, count);
  return input && plan.withInput(input);
}

function pageOf(call: Call, { offset, size }: Paging<unknown>, input: Plan, total: () => number): TerminalNode {
  return terminal(call, take(call, skip(call, input, offset), size), new Paging(0, size, total));
}

export const countApartFromPage: Rule<TerminalNode> = {
  name: 'count-apart-from-page',
  why: 'the total is known from the source, or counted before the sort, so only the page is worked out',
  inChain: Kind.Page,
  apply(node) {
    const { call, op } = node;
    if (!isPaging(op)) return undefined;
    const known = countOf(node.input);
    if (known !== undefined) return pageOf(call, op, node.input, () => exactCount(call.name, known));
    let counted = 0;
    const input = countedAtSort(node.input, () => void counted++);
    return input && pageOf(call, op, input, () => counted);
  },
};
