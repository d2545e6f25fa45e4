import { predicateArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { byArity, Does, indexedStep, step } from '../plan/step';
import { NOTHING } from '../values/nothing';

export function takeWhile(call: Call, input: PlanNode, given: unknown): PlanNode {
  const predicate = predicateArg(call, given);
  return new PlanNode(call, input, Fact.Stops, {
    steps: () =>
      indexedStep(predicate, (element, holds, self) => {
        self.done = !holds;
        return holds ? element : NOTHING;
      }),
  });
}

export function skipWhile(call: Call, input: PlanNode, given: unknown): PlanNode {
  const holds = byArity(predicateArg(call, given));
  return new PlanNode(call, input, Fact.None, {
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
      return indexedStep(predicate, release, Does.Expand);
    },
  });
}
