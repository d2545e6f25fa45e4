import { areEqual, type Group, type KeyTable, keyTable } from '../collections/key-table';
import { callbackThenEquality, keyArg, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { indexedStep, type Step, step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';

export function noItems(): unknown[] {
  return [];
}

/** Files each element, or what `select` makes of it, under its key. The last step gets `rest`. */
export function groupingSteps(
  groups: KeyTable<unknown[]>,
  key: Callback,
  select: Callback | undefined,
  rest?: () => Iterable<unknown>,
): Step {
  if (!select) {
    return step(key, (element, answer) => (groups.find(answer, noItems).value.push(element), NOTHING)).finallyGives(
      rest,
    );
  }
  let items: unknown[];
  return step(key, (element, answer) => ((items = groups.find(answer, noItems).value), element)).followedBy(
    indexedStep(select, (_element, item) => (items.push(item), NOTHING)).finallyGives(rest),
  );
}

export function groupBy(call: Call, input: PlanNode, selector: unknown, element: unknown, given: unknown): PlanNode {
  const key = keyArg(call, selector);
  const [select, comparer] = callbackThenEquality(selectorArg, call, element, given);
  return new PlanNode(call, input, Fact.Drains | Fact.Buffers, {
    steps() {
      const groups = keyTable<unknown[]>(call.name, comparer);
      return groupingSteps(groups, key, select, () => groups.entries.map(call.face.groupingOf));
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
      /** The latest group, and before it the one that its first element has just ended. */
      const open: Group[] = [];
      const choose = (item: unknown, answer: unknown): unknown => {
        if (open.length === 0 || !areEqual(comparer, open[0].key, answer)) open.unshift({ key: answer, value: [] });
        return item;
      };
      const file = (_element: unknown, item: unknown): unknown => {
        open[0].value.push(item);
        return open.length > 1 ? call.face.groupingOf(open.pop() as Group) : NOTHING;
      };
      return step(key, choose).followedBy(indexedStep(select, file).finallyGives(() => open.map(call.face.groupingOf)));
    },
  });
}
