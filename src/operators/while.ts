import { predicateArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { byArity, Does, step } from '../plan/step';
import { NOTHING } from '../values/nothing';

export function takeWhile(call: Call, input: PlanNode, given: unknown): PlanNode {
  const predicate = predicateArg(call, given);
  return new PlanNode(call, input, Fact.Stops, {
    *generate(elements) {
      const holds = byArity(predicate);
      let index = 0;
      for (const element of elements) {
        if (!holds(element, index++)) return;
        yield element;
      }
    },
    steps: () =>
      step(predicate, (element, holds, self) => {
        self.done = !holds;
        return holds ? element : NOTHING;
      }).withIndexByArity(),
  });
}

export function skipWhile(call: Call, input: PlanNode, given: unknown): PlanNode {
  const holds = byArity(predicateArg(call, given));
  return new PlanNode(call, input, Fact.None, {
    *generate(elements) {
      let skipping: unknown = true;
      let index = 0;
      for (const element of elements) {
        skipping &&= holds(element, index++);
        if (!skipping) yield element;
      }
    },
    steps() {
      let skipping: unknown = true;
      let index = 0;
      return step(
        (element) => skipping && holds(element, index++),
        (element, answer) => {
          skipping = answer;
          return skipping ? NOTHING : element;
        },
      );
    },
  });
}

export function skipLastWhile(call: Call, input: PlanNode, given: unknown): PlanNode {
  const predicate = predicateArg(call, given);
  return new PlanNode(call, input, Fact.Buffers, {
    steps() {
      const held: unknown[] = [];
      const release = (element: unknown, holds: unknown): unknown => {
        held.push(element);
        return holds ? NOTHING : held.splice(0);
      };
      return step(predicate, release, Does.Expand).withIndexByArity();
    },
  });
}
