import { deciderArg, optional, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { carryingStep, Does, indexedStep } from '../plan/step';

export function selectMany(call: Call, input: PlanNode, selector: unknown, resultSelector: unknown): PlanNode {
  const innerOf = deciderArg(call, selector, 'the selector');
  const combine = optional(selectorArg, call, resultSelector);
  return new PlanNode(call, input, Fact.None, {
    steps(run) {
      const combining = combine && carryingStep(combine);
      const expand = (element: unknown, inner: unknown): unknown => {
        if (combining) combining.carry = element;
        return run.openReturned(call, inner);
      };
      return indexedStep(innerOf, expand, Does.Expand).followedBy(combining);
    },
  });
}
