import { deciderArg, optional, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { byArity, Does, mapStep, step } from '../plan/step';

export function selectMany(call: Call, input: PlanNode, selector: unknown, resultSelector: unknown): PlanNode {
  const innerOf = deciderArg(call, selector, 'the selector');
  const combine = optional(selectorArg, call, resultSelector);
  return new PlanNode(call, input, Fact.None, {
    *generate(elements, run) {
      const select = byArity(innerOf);
      let index = 0;
      for (const element of elements) {
        for (const inner of run.openReturned(call, select(element, index++))) {
          yield combine ? combine(element, inner) : inner;
        }
      }
    },
    steps(run) {
      const combining = combine && mapStep(combine).carrying();
      const expand = (element: unknown, inner: unknown): unknown => {
        if (combining) combining.carry = element;
        return run.openReturned(call, inner);
      };
      return step(innerOf, expand, Does.Expand).withIndexByArity().followedBy(combining);
    },
  });
}
