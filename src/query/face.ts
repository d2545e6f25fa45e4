import { runFor } from '../engine/fused-run';
import { invoke } from '../plan/call';
import { DeferredIterator } from '../plan/iteration';
import type { PlanNode } from '../plan/node';
import { fromSource } from '../sources/from';
import { sharedPlan } from './chain';
import { Grouping, Lookup } from './grouping';
import { MemoizedQuery } from './memoized-query';
import { OrderedQuery } from './ordered-query';
import { Query, type QueryFace } from './query';

export const SYNC: QueryFace = {
  awaits: false,
  planOf(name, source) {
    return (!Array.isArray(source) && sharedPlan(this, source)) || invoke(this, name, fromSource, undefined, [source]);
  },
  finish: (plan) => runFor(plan).finish(plan),
  iterate: (plan) => new DeferredIterator(() => runFor(plan).open(plan)),
  queryOf: (items) => new Query(over(items), SYNC),
  groupingOf: ({ key, value }) => new Grouping(over(value), SYNC, key),
  lookupOf: (groups) => new Lookup(over(groups.entries.map(SYNC.groupingOf)), SYNC, groups),
  ordered(plan) {
    return new OrderedQuery(plan, this);
  },
  memoized(plan) {
    return new MemoizedQuery(plan, this);
  },
};

function over(items: unknown[]): PlanNode {
  return SYNC.planOf('from', items);
}
