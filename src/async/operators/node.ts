import type { Call } from '../../plan/call';
import { Fact, PlanNode } from '../../plan/node';
import { endlessIfAny } from '../../operators/concat';
import type { AsyncOperator } from '../engine/async-run';

/** A stage that reads its plans by itself, at its own pace, and lasts as long as they do. */
export function pacedNode(call: Call, plans: readonly PlanNode[], op: AsyncOperator): PlanNode {
  return new PlanNode(call, undefined, Fact.Buffers | endlessIfAny(plans), op, plans);
}
