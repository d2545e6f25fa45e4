import { countArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { step } from '../plan/step';

export function take(call: Call, input: PlanNode, given: unknown): PlanNode {
  const count = countArg(call, given);
  return new PlanNode(call, input, count < Infinity ? Fact.Stops : Fact.None, {
    *generate(elements) {
      if (count === 0) return;
      let taken = 0;
      for (const element of elements) {
        yield element;
        if (++taken === count) return;
      }
    },
    steps() {
      const taking = step(undefined, (element, _answer, self) => ((self.done = ++self.index === count), element));
      taking.done = count === 0;
      return taking;
    },
    count: (length) => Math.min(length, count),
    view: (view) => view.part(0, Math.min(view.length, count)),
    demand: (need) => (need > 0 ? Math.min(need, count) : count),
  });
}
