import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { passStep } from '../plan/step';

export function unoptimized(call: Call, input: PlanNode): PlanNode {
  return new PlanNode(call, input, Fact.AsWritten, { steps: passStep });
}
