import { type Context, invoke } from '../plan/call';
import type { Plan } from '../plan/node';
import { sharedPlan } from '../query/calls';
import { SYNC_FACTORY } from '../query/context';
import type { AsyncContext, AsyncQueryFactory } from './async-query';
import { AsyncRun } from './loop/async-run';
import { MemoizedAsyncQuery } from './memoized-async-query';
import { OrderedAsyncQuery } from './ordered-async-query';
import { SortedAsyncQuery } from './sorted-async-query';
import { fromAsyncSource } from './sources/from-async';

/** Groups and snapshots are in memory, so they are sync queries here too. */
const ASYNC_FACTORY: AsyncQueryFactory = {
  ...SYNC_FACTORY,
  plan<T>(context: Context, name: string, source: unknown) {
    return (sharedPlan(context, source) ?? invoke(context, name, fromAsyncSource, undefined, [source])) as Plan<T>;
  },
  ordered: (context, plan) => new OrderedAsyncQuery(plan, context),
  sorted: (context, plan) => new SortedAsyncQuery(plan, context),
  memoized: (context, plan) => new MemoizedAsyncQuery(plan, context),
};

export const ASYNC: AsyncContext = { isAsync: true, factory: ASYNC_FACTORY, runnerFor: () => new AsyncRun() };
