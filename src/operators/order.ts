import { SortTable } from '../collections/sort-table';
import { TopRows } from '../collections/top-rows';
import { badArgument, comparerArg, keyArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { countOf } from '../plan/facts';
import { Fact, type Operator, PlanNode } from '../plan/node';
import { labelOf } from '../plan/outline';
import { collectStep, Does, type Step, step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { checkDepth } from '../values/limits';
import { NOTHING } from '../values/nothing';
import { KeyOrder } from '../values/order';
import { REORDERS } from './reverse';

interface SortKey {
  readonly call: Call;
  readonly selector: Callback | undefined;
  readonly order: KeyOrder;
}

interface Sort extends Operator {
  readonly keys: readonly SortKey[];
}

function sortSteps(input: PlanNode, keys: readonly SortKey[], onDemand: boolean): Step {
  const table = new SortTable(
    keys.map((key) => key.order),
    countOf(input),
  );
  const holding: Step = collectStep().finallyGives(() => {
    table.elements = holding.carry as unknown[];
    return onDemand ? table.sortedOnDemand() : table.sorted();
  });
  return keys.reduceRight((next, { selector, order }, i) => {
    const column = table.columns[i];
    let row = 0;
    return step(selector, (element, key) => ((column[row++] = order.prepare(key)), element)).followedBy(next);
  }, holding);
}

function topSteps(call: Call, keys: readonly SortKey[], need: number): Step {
  const top = new TopRows(
    keys.map((key) => key.order),
    Math.abs(need),
    Math.sign(need),
  );
  const discard = (element: unknown, wasHeld: boolean): unknown => {
    if (element !== NOTHING) call.face.observer?.discarded(call, element, wasHeld);
    return NOTHING;
  };
  const holding = step(undefined, (element) => discard(top.admit(element), true)).finallyGives(() => top.sorted());
  // The loop then drops most elements itself, unless a trace has to hear of them.
  const dropsLosers = keys[0].order.descending === need < 0 ? Does.DropAbove : Does.DropBelow;
  return keys.reduceRight((next, { selector }, i) => {
    const offer = (element: unknown, key: unknown): unknown =>
      top.offerKey(i, key) ? element : discard(element, false);
    return step(selector, offer, i === 0 && !call.face.observer ? dropsLosers : Does.Push, top).followedBy(next);
  }, holding);
}

/** One node holds all the keys of an `orderBy` and the `thenBy` calls after it. */
function sorted(call: Call, input: PlanNode, keys: readonly SortKey[]): PlanNode {
  const label = (): string => keys.map((key) => labelOf(key.call)).join('.');
  const sort: Sort = {
    keys,
    label,
    steps: () => sortSteps(input, keys, false),
    onDemand: () =>
      new PlanNode(call, input, REORDERS, {
        label,
        note: 'sorts only as far as it is read',
        steps: () => sortSteps(input, keys, true),
      }),
    keeping: (need) =>
      new PlanNode(call, input, Fact.Drains | Fact.Buffers, {
        label,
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
  checkDepth(call.name, keys.length, 'the query');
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
