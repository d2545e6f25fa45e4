import { valuesOf } from '../operators/select';
import { dropsLosers } from '../operators/top-steps';
import { comparerArg, keyArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { type Limit, limitAt, step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { KeyOrder } from '../values/order';
import { noElements } from './element';
import { EMPTY_MEND } from './sum';

function extreme(
  call: Call,
  input: PlanNode,
  key: Callback | undefined,
  comparer: unknown,
  greatest: boolean,
): PlanNode {
  const order = new KeyOrder(call.name, comparerArg(call, comparer), greatest);
  const bar: Limit = { limit: NaN };
  let best: unknown = NOTHING;
  let bestKey: unknown;
  const challenge = (element: unknown, answer: unknown): unknown => {
    if (answer === null || answer === undefined) return NOTHING;
    const prepared = order.prepare(answer);
    if (best === NOTHING || order.compare(prepared, bestKey) < 0) {
      best = element;
      bar.limit = limitAt((bestKey = prepared));
    }
    return NOTHING;
  };
  return new PlanNode(call, input, Fact.Drains, {
    steps: () => step(key, challenge, dropsLosers(order, false), bar),
    outcome() {
      if (best === NOTHING) throw noElements(call, EMPTY_MEND, 'there is nothing to compare');
      return best;
    },
  });
}

export function min(call: Call, input: PlanNode, selector: unknown, comparer: unknown): PlanNode {
  return extreme(call, valuesOf(call, input, selector), undefined, comparer, false);
}

export function max(call: Call, input: PlanNode, selector: unknown, comparer: unknown): PlanNode {
  return extreme(call, valuesOf(call, input, selector), undefined, comparer, true);
}

export function minBy(call: Call, input: PlanNode, key: unknown, comparer: unknown): PlanNode {
  return extreme(call, input, keyArg(call, key), comparer, false);
}

export function maxBy(call: Call, input: PlanNode, key: unknown, comparer: unknown): PlanNode {
  return extreme(call, input, keyArg(call, key), comparer, true);
}
