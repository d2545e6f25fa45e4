import { countArg, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { Does, step } from '../plan/step';
import { View } from '../plan/view';
import type { Callback } from '../values/kinds';
import { without } from './skip';

function padded(call: Call, input: PlanNode, length: number, fill: Callback): PlanNode {
  return new PlanNode(call, input, length === Infinity ? Fact.Endless : Fact.None, {
    steps() {
      let seen = 0;
      let ended = false;
      const missingPositions = (): View => {
        ended = true;
        return new View(without(length, seen), (position) => position, seen);
      };
      return step(undefined, (element) => (seen++, element))
        .finallyGives(missingPositions)
        .followedBy(step((element) => (ended ? fill(element) : element), undefined, Does.Map));
    },
    count: (count) => Math.max(count, length),
    view: (view) => new View(Math.max(view.length, length), (i) => (i < view.length ? view.at(i) : fill(i))),
  });
}

export function pad(call: Call, input: PlanNode, length: unknown, value: unknown): PlanNode {
  return padded(call, input, countArg(call, length), () => value);
}

export function padWith(call: Call, input: PlanNode, length: unknown, selector: unknown): PlanNode {
  return padded(call, input, countArg(call, length), selectorArg(call, selector));
}

export function defaultIfEmpty(call: Call, input: PlanNode, value: unknown): PlanNode {
  return pad(call, input, 1, value);
}
