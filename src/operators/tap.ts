import { selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { indexedStep } from '../plan/step';

/** It states no fact, so no rule can skip it or change what reaches it. */
export function tap(call: Call, input: PlanNode, action: unknown): PlanNode {
  const act = selectorArg(call, action, 'the action');
  return new PlanNode(call, input, Fact.None, { steps: () => indexedStep(act, (element) => element) });
}
