import { ambient } from '../plan/ambient';
import { type Build, invoke, type Runner } from '../plan/call';
import type { ResultPlan } from '../plan/node';
import { PLAN } from '../plan/shared';
import type { AnyQuery } from '../query/calls';
import { AsyncRun } from './engine/async-run';

const RUNNER: Runner = {
  finish: (plan) => new AsyncRun().finish(plan),
  iterate: (plan) => new AsyncRun().read(plan),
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
