import { elementsOf } from '../direct/iteration';
import { MAX_CALLS } from '../direct/pipeline';
import { runFor } from '../engine/fused-run';
import { invoke } from '../plan/call';
import { DeferredIterator } from '../plan/iteration';
import type { Plan } from '../plan/node';
import { fromSource } from '../sources/from';
import { sharedPlan } from './chain';
import { Grouping, Lookup } from './grouping';
import { MemoizedQuery } from './memoized-query';
import { OrderedQuery } from './ordered-query';
import { Query, type QueryFace } from './query';
import { SortedQuery } from './sorted-query';

export const SYNC: QueryFace = {
  awaits: false,
  planOf<T>(name: string, source: unknown) {
    const shared = Array.isArray(source) ? undefined : sharedPlan(this, source);
    return (shared ?? invoke(this, name, fromSource, undefined, [source])) as Plan<T>;
  },
  directElementsOf: (source, depthLeft) =>
    source instanceof Query && depthLeft > MAX_CALLS ? elementsOf(source) : undefined,
  finish: (plan) => runFor(plan).finish(plan),
  iterate: (plan) => new DeferredIterator(() => runFor(plan).open(plan)),
  queryOf: (items) => new Query(undefined, SYNC, items),
  groupingOf: (key, items) => new Grouping(items, SYNC, key),
  lookupOf: (groups) => new Lookup(groups.map(SYNC.groupingOf), SYNC, groups),
  ordered(plan) {
    return new OrderedQuery(plan, this);
  },
  sorted(plan) {
    return new SortedQuery(plan, this);
  },
  memoized(plan) {
    return new MemoizedQuery(plan, this);
  },
};
