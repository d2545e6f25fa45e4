import { Fact } from '../../plan/fact';
import { countOf } from '../../plan/measure';
import { type AnyNode, givesResult, type Plan, type TerminalNode } from '../../plan/node';
import type { Sink } from '../../plan/steps/step';
import { runFor } from '../fused-run';
import { Outlet } from '../pull';

/**
 * Links the steps that a run would, with empty tables, for `explain()`. That opens nothing and calls no callback,
 * so it gives nothing for a loop that has a user's operator in it.
 */
export function lastLoopOf(plan: AnyNode): { head: Sink<unknown>; length: number | undefined } | undefined {
  if (plan.has(Fact.UserDefined)) return undefined;
  const isIterated = !givesResult(plan);
  let head: Sink<unknown> = isIterated ? new Outlet() : (plan as TerminalNode).op.start();
  let feeder = (isIterated ? plan : plan.input) as Plan;
  for (; feeder.input !== undefined && !head.done && !(isIterated && feeder.has(Fact.Expands)); feeder = feeder.input) {
    if (feeder.has(Fact.UserDefined)) return undefined;
    head = feeder.op.start(head, runFor(plan), feeder.op.table?.().op.result());
  }
  return { head, length: head.done ? 0 : countOf(feeder) };
}
