import { keyTable } from '../collections/key-table';
import { groupingSteps } from '../operators/group';
import { callbackThenEquality, keyArg, optional, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { indexedStep, step } from '../plan/step';
import { QueryError } from '../values/errors';
import { checkRoomForKey } from '../values/limits';
import { NOTHING } from '../values/nothing';
import { show } from '../values/show';

export function toSet(call: Call, input: PlanNode): PlanNode {
  const set = new Set<unknown>();
  const add = (element: unknown): unknown => {
    if (!set.has(element)) {
      checkRoomForKey(call.name, set.size);
      set.add(element);
    }
    return NOTHING;
  };
  return new PlanNode(call, input, Fact.Drains, { steps: () => step(undefined, add), outcome: () => set });
}

function entries(
  call: Call,
  input: PlanNode,
  toKey: (answer: unknown) => unknown,
  finish: (map: Map<unknown, unknown>) => unknown,
): PlanNode {
  const keyOf = keyArg(call, call.args[0]);
  const valueOf = optional(selectorArg, call, call.args[1]);
  const map = new Map<unknown, unknown>();
  let key: unknown;
  const checkKey = (element: unknown, answer: unknown): unknown => {
    if (map.has((key = toKey(answer)))) {
      throw new QueryError(
        'DUPLICATE_KEY',
        `${call.name}: the key ${show(key)} comes twice. Use toLookup(), or distinctBy() first.`,
      );
    }
    checkRoomForKey(call.name, map.size);
    return element;
  };
  return new PlanNode(call, input, Fact.Drains, {
    steps: () =>
      step(keyOf, checkKey).followedBy(indexedStep(valueOf, (_element, value) => (map.set(key, value), NOTHING))),
    outcome: () => finish(map),
  });
}

export function toMap(call: Call, input: PlanNode): PlanNode {
  return entries(
    call,
    input,
    (key) => key,
    (map) => map,
  );
}

export function toObject(call: Call, input: PlanNode): PlanNode {
  return entries(
    call,
    input,
    (key) => (typeof key === 'symbol' ? key : String(key)),
    // It defines its properties, so `__proto__` is a key like any other.
    (map) => Object.fromEntries(map as Map<PropertyKey, unknown>),
  );
}

export function toLookup(call: Call, input: PlanNode, selector: unknown, element: unknown, given: unknown): PlanNode {
  const key = keyArg(call, selector);
  const [select, comparer] = callbackThenEquality(selectorArg, call, element, given);
  const groups = keyTable<unknown[]>(call.name, comparer);
  return new PlanNode(call, input, Fact.Drains, {
    steps: () => groupingSteps(groups, key, select),
    outcome: () => call.face.lookupOf(groups),
  });
}
