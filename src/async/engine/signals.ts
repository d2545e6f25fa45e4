import type { Operator, PlanNode } from '../../plan/node';

export interface SignalOperator extends Operator {
  readonly signal?: AbortSignal;
  /** It reads its input in a run that outlives its readers, so the signals before it are not theirs. */
  readonly runsApart?: boolean;
}

/** The signals given anywhere along a chain, each of which aborts all of it. A second source has its own. */
export function signalsOf(plan: PlanNode): AbortSignal[] {
  const signals = new Set<AbortSignal>();
  for (let node: PlanNode | undefined = plan; node; node = node.call.input) {
    const { signal, runsApart }: SignalOperator = node.op;
    if (runsApart) break;
    if (signal) signals.add(signal);
  }
  return Array.from(signals);
}
