import type { Call } from '../../plan/call';
import type { Plan } from '../../plan/node';

/** The plan of a source that a callback returned, or that was given to an operator. */
export function planOf<T>({ context, name }: Call, source: unknown): Plan<T> {
  return context.factory.plan<T>(context, name, source);
}

/** A second source. */
export function sourceArg<T>(call: Call, value: unknown): Plan<T> {
  const plan = planOf<T>(call, value);
  return call.context.observer?.adopt(plan) ?? plan;
}
