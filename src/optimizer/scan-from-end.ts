import { concatenation, isConcat } from '../operators/stages/combine/concat';
import { Fact } from '../plan/fact';
import { viewOf } from '../plan/measure';
import type { Plan, TerminalNode } from '../plan/node';
import { viewSource } from './read-by-position';
import type { Rule } from './rule';

/** The note on its source, by which a profile tells a scan from a jump to the wanted rows. */
export const READ_FROM_END = 'read from the end';

/** A plan that gives the elements of `plan` backwards without holding them, if there is one. */
function backwards(plan: Plan): Plan | undefined {
  if (plan.has(Fact.HasEffects)) return undefined;
  if (plan.input !== undefined && plan.has(Fact.Elementwise)) {
    const input = backwards(plan.input);
    return input && plan.withInput(input);
  }
  const view = viewOf(plan)?.reversed();
  if (view) return viewSource(plan, view, READ_FROM_END);
  const parts = isConcat(plan.op) ? plan.op.describeParts(backwards) : undefined;
  return parts ? concatenation(plan.call, parts.reverse()) : plan.call.context.requests?.reversed(plan);
}

export const scanFromEnd: Rule<Plan | TerminalNode> = {
  name: 'scan-from-end',
  why: 'the source is indexed, so it is read from the end, only as far as is wanted',
  on: Fact.PicksByPosition,
  apply(node) {
    if (node.input === undefined || node.op.withReversedInput === undefined) return undefined;
    const reversed = backwards(node.input);
    return reversed && node.op.withReversedInput(node.call, reversed);
  },
};
