import { comparerArg, keyArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { Does, type Step, step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { KeyOrder } from '../values/order';
import { noElements } from './element';
import { EMPTY_MEND, valuesOf } from './sum';

class Best {
  element: unknown = NOTHING;
  key: unknown = undefined;
  /** The best key, if it is a number in the default order. */
  limit = NaN;

  constructor(readonly order: KeyOrder) {}
}

function challenge(element: unknown, answer: unknown, { carry }: Step): unknown {
  if (answer === null || answer === undefined) return NOTHING;
  const best = carry as Best;
  const key = best.order.prepare(answer);
  if (best.element === NOTHING || best.order.compare(key, best.key) < 0) {
    best.element = element;
    best.key = key;
    best.limit = typeof key === 'number' && !best.order.custom ? key : NaN;
  }
  return NOTHING;
}

function extreme(
  call: Call,
  input: PlanNode,
  key: Callback | undefined,
  comparer: unknown,
  greatest: boolean,
): PlanNode {
  const best = new Best(new KeyOrder(call.name, comparerArg(call, comparer), greatest));
  return new PlanNode(call, input, Fact.Drains, {
    steps: () => step(key, challenge, greatest ? Does.DropBelow : Does.DropAbove, best),
    result() {
      if (best.element === NOTHING) throw noElements(call, EMPTY_MEND, 'there is nothing to compare');
      return best.element;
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
