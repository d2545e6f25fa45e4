import { concatenation, describeParts } from '../operators/concat';
import { viewOf } from '../plan/facts';
import { Fact, type PlanNode } from '../plan/node';
import { viewSource } from './read-by-position';
import type { Rule } from './rule';

/** A plan that gives the elements of `plan` backwards without holding them, if there is one. */
function backwards(plan: PlanNode): PlanNode | undefined {
  if (plan.has(Fact.Elementwise)) {
    const input = backwards(plan.input as PlanNode);
    return input && plan.over(input);
  }
  const view = viewOf(plan)?.reversed();
  if (view) return viewSource(plan, view, 'read from the end');
  const parts = plan.has(Fact.Concatenates) ? describeParts(plan, backwards) : undefined;
  return parts && concatenation(plan.call, parts.reverse());
}

export const scanFromEnd: Rule = {
  name: 'scan-from-end',
  why: 'the source is indexed, so it is read from the end, only as far as is wanted',
  on: Fact.Seeks,
  apply({ op, input }) {
    const reversed = op.overReversed && backwards(input as PlanNode);
    return reversed && op.overReversed?.(reversed);
  },
};
