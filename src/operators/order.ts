import { sortElements, sortOnDemand } from '../collections/sorting';
import { badArgument, comparerArg, keyArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { countOf } from '../plan/facts';
import { Fact, type Operator, PlanNode } from '../plan/node';
import { titleOf } from '../plan/outline';
import type { Callback } from '../values/kinds';
import { checkDepth } from '../values/limits';
import { KeyOrder } from '../values/order';
import { REORDERS } from './reverse';
import { type SortKey, sortSteps } from './sort-steps';
import { topSteps } from './top-steps';

interface Sort extends Operator {
  readonly keys: readonly SortKey[];
}

/** One node holds all the keys of an `orderBy` and the `thenBy` calls after it. */
function sorted(call: Call, input: PlanNode, keys: readonly SortKey[]): PlanNode {
  const title = (): string => keys.map((key) => titleOf(key.call)).join('.');
  const sort: Sort = {
    keys,
    title,
    steps: () => sortSteps(keys, sortElements, countOf(input)),
    onDemand: () =>
      new PlanNode(call, input, REORDERS, {
        title,
        note: 'sorts only as far as it is read',
        steps: () => sortSteps(keys, sortOnDemand, countOf(input)),
      }),
    keeping: (need) =>
      new PlanNode(call, input, Fact.Drains | Fact.Buffers, {
        title,
        note: `keeps only the ${need > 0 ? 'first' : 'last'} ${Math.abs(need)}`,
        steps: () => topSteps(call, keys, need),
      }),
  };
  return new PlanNode(call, input, REORDERS | Fact.Sorted | Fact.InvitesRules, sort);
}

function sortKey(call: Call, selector: Callback | undefined, descending: boolean, comparer: unknown): SortKey {
  return { call, selector, order: new KeyOrder(call.name, comparerArg(call, comparer), descending) };
}

/** Reads `(key, comparer?)` or `(key, direction, comparer?)`. */
function directedKey(call: Call, key: unknown, second: unknown, third: unknown): SortKey {
  const selector = keyArg(call, key);
  if (typeof second === 'function') return sortKey(call, selector, false, second);
  if (second !== undefined && second !== 'asc' && second !== 'desc') {
    throw badArgument(call, 'the second argument', "'asc', 'desc' or a comparer", second);
  }
  return sortKey(call, selector, second === 'desc', third);
}

function refined(call: Call, sort: PlanNode, key: SortKey): PlanNode {
  const keys = (sort.op as Sort).keys.concat(key);
  checkDepth(call.name, keys.length);
  return sorted(call, sort.input as PlanNode, keys);
}

export function order(call: Call, input: PlanNode, comparer: unknown): PlanNode {
  return sorted(call, input, [sortKey(call, undefined, false, comparer)]);
}

export function orderDescending(call: Call, input: PlanNode, comparer: unknown): PlanNode {
  return sorted(call, input, [sortKey(call, undefined, true, comparer)]);
}

export function orderBy(call: Call, input: PlanNode, key: unknown, second: unknown, third: unknown): PlanNode {
  return sorted(call, input, [directedKey(call, key, second, third)]);
}

export function orderByDescending(call: Call, input: PlanNode, key: unknown, comparer: unknown): PlanNode {
  return orderBy(call, input, key, 'desc', comparer);
}

export function thenBy(call: Call, sort: PlanNode, key: unknown, second: unknown, third: unknown): PlanNode {
  return refined(call, sort, directedKey(call, key, second, third));
}

export function thenByDescending(call: Call, sort: PlanNode, key: unknown, comparer: unknown): PlanNode {
  return thenBy(call, sort, key, 'desc', comparer);
}
