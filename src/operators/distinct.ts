import { keySet } from '../collections/key-set';
import { areEqual, type Equality } from '../collections/key-table';
import { callbackThenEquality, equalityArg, keyArg, sourceArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { concatenation } from './concat';

function unique(call: Call, input: PlanNode, key: Callback | undefined, comparer: Equality): PlanNode {
  return new PlanNode(call, input, Fact.None, {
    steps() {
      const seen = keySet(call.name, comparer);
      return step(key, (element, answer) => (seen.add(answer) ? element : NOTHING));
    },
  });
}

export function distinct(call: Call, input: PlanNode, comparer: unknown): PlanNode {
  return unique(call, input, undefined, equalityArg(call, comparer));
}

export function distinctBy(call: Call, input: PlanNode, key: unknown, comparer: unknown): PlanNode {
  return unique(call, input, keyArg(call, key), equalityArg(call, comparer));
}

export function union(call: Call, input: PlanNode, other: unknown, comparer: unknown): PlanNode {
  return distinct(call, concatenation(call, [input, sourceArg(call, other)]), comparer);
}

export function unionBy(call: Call, input: PlanNode, other: unknown, key: unknown, comparer: unknown): PlanNode {
  return distinctBy(call, concatenation(call, [input, sourceArg(call, other)]), key, comparer);
}

export function distinctUntilChanged(call: Call, input: PlanNode, selector: unknown, given: unknown): PlanNode {
  const [key, comparer] = callbackThenEquality(keyArg, call, selector, given);
  return new PlanNode(call, input, Fact.None, {
    steps() {
      let current: unknown = NOTHING;
      return step(key, (element, answer) => {
        if (current !== NOTHING && areEqual(comparer, current, answer)) return NOTHING;
        current = answer;
        return element;
      });
    },
  });
}
