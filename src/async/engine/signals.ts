import type { AnyNode } from '../../plan/node';
import type { Described } from '../../plan/operator';

export interface Signalling extends Described {
  readonly signal?: AbortSignal;
  /** It reads its input in a run that outlives its readers, so the signals before it are not theirs. */
  readonly runsApart?: boolean;
}

/** The signals given anywhere along a chain, each of which aborts all of it. A second source has its own. */
export function signalsOf(plan: AnyNode): AbortSignal[] {
  const signals = new Set<AbortSignal>();
  for (let node: AnyNode | undefined = plan; node; node = node.call.input) {
    const { signal, runsApart }: Signalling = node.op;
    if (runsApart) break;
    if (signal) signals.add(signal);
  }
  return Array.from(signals);
}
