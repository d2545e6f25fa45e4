import { type Group, Groups } from '../collections/groups';
import { areEqual } from '../collections/value-map';
import { callbackThenEquality, keyArg, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { type Step, step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';

/** Files each element, or what `select` makes of it, under its key. The last step gets `rest`. */
export function groupingSteps(
  groups: Groups,
  key: Callback,
  select: Callback | undefined,
  rest?: () => Iterable<unknown>,
): Step {
  let items: unknown[];
  const filing = select
    ? step(select, (_element, item) => (items.push(item), NOTHING)).withIndexByArity()
    : step(key, (element, answer) => (groups.itemsFor(answer).push(element), NOTHING));
  filing.rest = rest;
  if (!select) return filing;
  return step(key, (element, answer) => ((items = groups.itemsFor(answer)), element)).followedBy(filing);
}

export function groupBy(call: Call, input: PlanNode, selector: unknown, element: unknown, given: unknown): PlanNode {
  const key = keyArg(call, selector);
  const [select, comparer] = callbackThenEquality(selectorArg, call, element, given);
  return new PlanNode(call, input, Fact.Drains | Fact.Buffers, {
    steps() {
      const groups = new Groups(call.name, comparer);
      return groupingSteps(groups, key, select, () => groups.all.map((group) => call.face.groupingOf(group)));
    },
  });
}

export function groupAdjacent(
  call: Call,
  input: PlanNode,
  selector: unknown,
  element: unknown,
  given: unknown,
): PlanNode {
  const key = keyArg(call, selector);
  const [select, comparer] = callbackThenEquality(selectorArg, call, element, given);
  return new PlanNode(call, input, Fact.Buffers, {
    steps() {
      let current: Group | undefined;
      let ended: Group | undefined;
      const choose = (item: unknown, answer: unknown): unknown => {
        ended = undefined;
        if (!current || !areEqual(comparer, current.key, answer)) {
          ended = current;
          current = { key: answer, items: [] };
        }
        return item;
      };
      const file = (_element: unknown, item: unknown): unknown => {
        current?.items.push(item);
        return ended ? call.face.groupingOf(ended) : NOTHING;
      };
      const lastGroup = (): unknown[] => (current ? [call.face.groupingOf(current)] : []);
      return step(key, choose).followedBy(step(select, file).withIndexByArity().finallyGives(lastGroup));
    },
  });
}
