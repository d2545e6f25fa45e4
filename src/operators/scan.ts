import { selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { carryingStep, type Step } from '../plan/step';
import type { Callback } from '../values/kinds';

/** Carries the accumulator, and passes each new value of it on. */
export function accumulatorStep(accumulate: Callback, seed: unknown): Step {
  return carryingStep(accumulate, (_element, total, self) => (self.carry = total), seed);
}

export function scan(call: Call, input: PlanNode, seed: unknown, accumulator: unknown): PlanNode {
  const accumulate = selectorArg(call, accumulator, 'the accumulator');
  return new PlanNode(call, input, Fact.KeepsCount, { steps: () => accumulatorStep(accumulate, seed) });
}
