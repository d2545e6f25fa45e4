import { selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { byArity, step } from '../plan/step';

/** It states no fact, so no rule can skip it or change what reaches it. */
export function tap(call: Call, input: PlanNode, action: unknown): PlanNode {
  const act = selectorArg(call, action, 'the action');
  return new PlanNode(call, input, Fact.None, {
    *generate(elements) {
      const see = byArity(act);
      let index = 0;
      for (const element of elements) {
        see(element, index++);
        yield element;
      }
    },
    steps: () => step(act, (element) => element).withIndexByArity(),
  });
}
