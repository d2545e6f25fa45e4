import type { Discardable } from '../../operators/sources/one-shot';
import type { Plan } from '../../plan/node';
import type { Signalling } from './signals';

/** Closes the one-shot source at the head of a chain that will not be run. That of a `memoize` is not the chain's own. */
export async function discardHead(plan: Plan): Promise<void> {
  for (let node: Plan | undefined = plan; node; node = node.call.input) {
    const op: Discardable & Signalling = node.op;
    if (op.runsApart) return;
    if (op.discard) await op.discard();
  }
}
