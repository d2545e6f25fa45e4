import { optional, selectorArg, sizeArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { carryingStep, step } from '../plan/step';
import { NOTHING } from '../values/nothing';
import { without } from './skip';

// Neither has a view: windows overlap, so reading them by position would run earlier selectors again.

export function window(call: Call, input: PlanNode, given: unknown): PlanNode {
  const size = sizeArg(call, given, 'the size');
  return new PlanNode(call, input, Fact.Buffers, {
    steps() {
      let filling: unknown[] = [];
      return step(undefined, (element) => {
        if (filling.push(element) < size) return NOTHING;
        const full = filling;
        filling = full.slice(1);
        return full;
      });
    },
    count: (length) => without(length, size - 1),
  });
}

export function pair(first: unknown, second: unknown): unknown {
  return [first, second];
}

export function pairwise(call: Call, input: PlanNode, selector: unknown): PlanNode {
  const combine = optional(selectorArg, call, selector) ?? pair;
  return new PlanNode(call, input, Fact.Buffers, {
    steps() {
      const combining = carryingStep(combine);
      let previous: unknown = NOTHING;
      return step(undefined, (element) => {
        combining.carry = previous;
        previous = element;
        return combining.carry === NOTHING ? NOTHING : element;
      }).followedBy(combining);
    },
    count: (length) => without(length, 1),
  });
}
