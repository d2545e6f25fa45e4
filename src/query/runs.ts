import { atCallerOf } from '../base/values/blame';
import { ambient } from '../plan/ambient';
import { type Build, invoke } from '../plan/call';
import type { ResultPlan } from '../plan/node';
import { CONTEXT, PLAN } from '../plan/shared';
import type { AnyQuery } from './calls';

/** Runs a query to a terminal. The calling method's signature says what comes back. */
export function finish<R>(
  { [CONTEXT]: context, [PLAN]: input }: AnyQuery,
  name: string,
  build: Build<ResultPlan>,
  args: readonly unknown[],
): R {
  try {
    const plan = invoke(context, name, build, input, args);
    return (context.observer?.runner ?? ambient.runner ?? context.runnerFor(plan)).finish(plan) as R;
  } catch (error) {
    throw atCallerOf(finish, error);
  }
}

export function iterate({ [CONTEXT]: context, [PLAN]: plan }: AnyQuery): unknown {
  return (context.observer?.runner ?? ambient.runner ?? context.runnerFor(plan)).iterate(plan);
}
