import { badArgument } from '../../plan/arguments';
import type { Call } from '../../plan/call';
import { Fact, PlanNode } from '../../plan/node';
import { passStep } from '../../plan/step';
import { isObject } from '../../values/kinds';
import type { SignalOperator } from '../engine/signals';

/** It only marks the chain. The run's reader does the listening. */
export function withSignal(call: Call, input: PlanNode, signal: unknown): PlanNode {
  if (!isObject(signal) || typeof signal.aborted !== 'boolean' || typeof signal.addEventListener !== 'function') {
    throw badArgument(call, 'the signal', 'an AbortSignal, such as controller.signal', signal);
  }
  const op: SignalOperator = {
    signal: signal as unknown as AbortSignal,
    steps: () => passStep(),
    demand: (need) => need,
  };
  return new PlanNode(call, input, input.has(Fact.Endless) ? Fact.Stops : Fact.None, op);
}
