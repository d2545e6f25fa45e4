import { atCallerOf } from '../base/values/blame';
import { runFor } from '../engine/fused-run';
import { fromSource } from '../operators/sources/from';
import { type Context, invoke } from '../plan/call';
import type { Plan } from '../plan/node';
import { sharedPlan } from './calls';
import { Grouping, Lookup } from './grouping';
import { MemoizedQuery } from './memoized-query';
import { OrderedQuery } from './ordered-query';
import { Query, type QueryContext, type QueryFactory } from './query';
import { SortedQuery } from './sorted-query';

export const SYNC_FACTORY: QueryFactory = {
  plan<T>(context: Context, name: string, source: unknown) {
    const shared = Array.isArray(source) ? undefined : sharedPlan(context, source);
    return (shared ?? invoke(context, name, fromSource, undefined, [source])) as Plan<T>;
  },
  query: (items) => new Query(undefined, SYNC, items),
  grouping: (key, items) => new Grouping(items, SYNC, key),
  lookup: (groups) => new Lookup(groups.map(SYNC_FACTORY.grouping), SYNC, groups),
  ordered: (context, plan) => new OrderedQuery(plan, context),
  sorted: (context, plan) => new SortedQuery(plan, context),
  memoized: (context, plan) => new MemoizedQuery(plan, context),
};

export const SYNC: QueryContext = { isAsync: false, factory: SYNC_FACTORY, runnerFor: runFor };

/** A query on any source, which is checked in the name of the function that was given it. */
export function queryOn<T>(name: string, source: unknown): Query<T> {
  try {
    return new Query(SYNC_FACTORY.plan(SYNC, name, source), SYNC);
  } catch (error) {
    throw atCallerOf(queryOn, error);
  }
}
