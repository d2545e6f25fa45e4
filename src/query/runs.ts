import { runFor } from '../engine/fused-run';
import { ambient } from '../plan/ambient';
import { type Build, invoke, type Runner } from '../plan/call';
import { DeferredIterator } from '../plan/iteration';
import type { ResultPlan } from '../plan/node';
import { PLAN } from '../plan/shared';
import type { AnyQuery } from './calls';

const RUNNER: Runner = {
  finish: (plan) => runFor(plan).finish(plan),
  iterate: (plan) => new DeferredIterator(() => runFor(plan).open(plan)),
};

/** Runs a query to a terminal. The calling method's signature says what comes back. */
export function finish<R>(
  { context, [PLAN]: input }: AnyQuery,
  name: string,
  build: Build<ResultPlan>,
  args: readonly unknown[],
): R {
  const plan = invoke(context, name, build, input, args);
  return (context.observer?.runner ?? ambient.runner ?? RUNNER).finish(plan) as R;
}

export function iterate({ context, [PLAN]: plan }: AnyQuery): unknown {
  return (context.observer?.runner ?? ambient.runner ?? RUNNER).iterate(plan);
}
