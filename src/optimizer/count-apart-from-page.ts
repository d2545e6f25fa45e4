import { whereUnchecked } from '../operators/stages/filter/where';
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

/** The plan with `isWanted` asked of each element before its last `select`s, if it ends in any. */
function filteredBeforeSelects(plan: Plan, isWanted: () => boolean): Plan | undefined {
  if (!plan.has(Fact.KeepsCount) || !plan.has(Fact.Elementwise) || plan.has(Fact.HasEffects)) return undefined;
  const input = plan.input as Plan;
  return plan.withInput(filteredBeforeSelects(input, isWanted) ?? whereUnchecked(plan.call, input, isWanted));
}

function pageOf(call: Call, { offset, size }: Paging<unknown>, input: Plan, total: () => number): TerminalNode {
  return terminal(call, take(call, skip(call, input, offset), size), new Paging(0, size, total));
}

export const countApartFromPage: Rule<TerminalNode> = {
  name: 'count-apart-from-page',
  why: 'the total is known from the source, or counted before a sort or a select, so only the page is worked out',
  inChain: Kind.Page,
  apply(node) {
    const { call, op } = node;
    if (!isPaging(op)) return undefined;
    const known = countOf(node.input);
    if (known !== undefined) return pageOf(call, op, node.input, () => exactCount(call.name, known));
    const requested = call.context.requests?.paged(node);
    if (requested) return requested;
    let counted = 0;
    const sorted = countedAtSort(node.input, () => void counted++);
    if (sorted) return pageOf(call, op, sorted, () => counted);
    const page = filteredBeforeSelects(node.input, () => counted++ >= op.offset && counted <= op.offset + op.size);
    return page && terminal(call, page, new Paging(0, op.size, () => counted));
  },
};
