import { invoke } from '../plan/call';
import type { Plan } from '../plan/node';
import { sharedPlan } from '../query/chain';
import { SYNC } from '../query/face';
import type { AsyncFace } from './async-query';
import { AsyncRun } from './engine/async-run';
import { MemoizedAsyncQuery } from './memoized-async-query';
import { OrderedAsyncQuery } from './ordered-async-query';
import { SortedAsyncQuery } from './sorted-async-query';
import { fromAsyncSource } from './sources/from-async';

/** Groups and snapshots are in memory, so they are sync queries here too. */
export const ASYNC: AsyncFace = {
  ...SYNC,
  awaits: true,
  planOf<T>(name: string, source: unknown) {
    return (sharedPlan(this, source) ?? invoke(this, name, fromAsyncSource, undefined, [source])) as Plan<T>;
  },
  finish: (plan) => new AsyncRun().finish(plan),
  iterate: (plan) => new AsyncRun().read(plan),
  ordered(plan) {
    return new OrderedAsyncQuery(plan, this);
  },
  sorted(plan) {
    return new SortedAsyncQuery(plan, this);
  },
  memoized(plan) {
    return new MemoizedAsyncQuery(plan, this);
  },
};
