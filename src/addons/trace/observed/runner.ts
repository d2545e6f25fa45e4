import type { Runner } from '../../../plan/call';
import type { AnyNode } from '../../../plan/node';
import { ObservedAsyncRun } from './observed-async-run';
import { ObservedRun } from './observed-run';
import type { EndWatcher, Probe } from './probe';

/** What runs a plan of either query class under a probe. */
export function observedRunner(
  plan: AnyNode,
  probe: Probe,
  watchEnd?: EndWatcher,
  asWritten: boolean = plan.isAsWritten,
): Runner {
  return new (plan.call.context.isAsync ? ObservedAsyncRun : ObservedRun)(probe, asWritten, watchEnd);
}
