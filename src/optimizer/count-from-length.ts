import { countOf, isInexact } from '../plan/facts';
import { Fact, PlanNode } from '../plan/node';
import { QueryError } from '../values/errors';
import type { Rule } from './rule';

export const countFromLength: Rule = {
  name: 'count-from-length',
  why: 'the length of the source gives the count, so no element is read',
  on: Fact.Counts,
  apply(node) {
    const { call, input, op } = node;
    const count = countOf(input as PlanNode);
    if (count === undefined || count === Infinity) return undefined;
    const outcome = (): unknown => {
      if (!isInexact(count)) return op.fromCount?.(count);
      throw new QueryError('TOO_LARGE', `${call.name}: the count is past Number.MAX_SAFE_INTEGER.`);
    };
    return new PlanNode(call, undefined, Fact.None, { outcome, covers: input, note: 'needs no run' });
  },
};
