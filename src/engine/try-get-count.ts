import { withRangesFound } from '../optimizer/binary-search';
import type { Call } from '../plan/call';
import { Fact } from '../plan/fact';
import { countOf } from '../plan/measure';
import { immediate, type Plan, type ResultPlan } from '../plan/node';

/** The one terminal that never runs its query. It only asks what the optimizer could find out. */
export function tryGetCount(call: Call, input: Plan): ResultPlan<number | undefined> {
  const result = (): number | undefined => {
    const known = input.isAsWritten ? undefined : countOf(withRangesFound(input, false));
    return Number.isSafeInteger(known) ? known : undefined;
  };
  return immediate(call, { facts: Fact.None, replaces: input, result });
}
