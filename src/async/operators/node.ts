import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { endlessIfAny, type Plan } from '../../plan/node';
import type { Op } from '../../plan/operator';
import type { Cursor } from '../../plan/steps/cursor';
import { type AsyncRun, streamed } from '../loop/async-run';

/** A stage that reads its plans by itself, at its own pace, and lasts as long as they do. */
export function pacedNode<T>(
  call: Call,
  plans: readonly Plan[],
  stream: (run: AsyncRun) => Cursor,
  heldNow?: Op['heldNow'],
): Plan<T> {
  return streamed(call, { facts: Fact.Buffers | endlessIfAny(plans), stream, heldNow }, plans);
}
