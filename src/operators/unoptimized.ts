import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { mapStep } from '../plan/step';

export function unoptimized(call: Call, input: PlanNode): PlanNode {
  return new PlanNode(call, input, Fact.AsWritten, { generate: (elements) => elements, steps: () => mapStep() });
}
