import { accumulatorStep } from '../operators/scan';
import { optional, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { step } from '../plan/step';
import { NOTHING } from '../values/nothing';
import { noElements } from './element';

/** Takes `(accumulator)`, `(seed, accumulator)` or `(seed, accumulator, resultSelector)`. */
export function aggregate(call: Call, input: PlanNode, first: unknown, second: unknown, third: unknown): PlanNode {
  const seeded = second !== undefined;
  const accumulate = selectorArg(call, seeded ? second : first, 'the accumulator, which comes after any seed,');
  const finish = optional(selectorArg, call, third);
  const folding = accumulatorStep(accumulate, seeded ? first : NOTHING);
  const takeSeed = (element: unknown): unknown => {
    if (folding.carry !== NOTHING) return element;
    folding.carry = element;
    return NOTHING;
  };
  return new PlanNode(call, input, Fact.Drains, {
    steps: () => (seeded ? folding : step(undefined, takeSeed).followedBy(folding)),
    outcome() {
      if (folding.carry === NOTHING) throw noElements(call, 'To allow that pass a seed.');
      return finish ? finish(folding.carry) : folding.carry;
    },
  });
}
