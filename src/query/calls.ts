import { atCallerOf } from '../base/values/blame';
import { checkDepth } from '../base/values/limits';
import { show } from '../base/values/show';
import { describePath } from '../engine/direct/describe';
import { EMPTY_PIPELINE, type MaybeArrayQuery } from '../engine/direct/pipeline';
import { explainPlan } from '../engine/explain';
import { tryGetCount } from '../engine/try-get-count';
import * as terminals from '../operators/terminals';
import { type Build, type Context, invoke } from '../plan/call';
import { isOperator } from '../plan/defined';
import type { Plan, ResultPlan } from '../plan/node';
import { outline } from '../plan/outline';
import { ARRAY, CONTEXT, OWN_PLAN, PIPELINE, PLAN, planIn } from '../plan/shared';

/** A `Query` or an `AsyncQuery`, as far as these functions need to know. */
export interface AnyQuery {
  readonly [PLAN]: Plan;
  readonly [CONTEXT]: Context;
}

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** The plan of a query from either build, if `source` is one of the class that `context` is for. */
export function sharedPlan(context: Context, source: unknown): Plan | undefined {
  const plan = planIn(source);
  return plan?.call.context.isAsync === context.isAsync ? plan : undefined;
}

/** Adds an operator to a query's plan. The stack of a refusal starts at the caller of `entry`. */
export function extend(
  { [CONTEXT]: context, [PLAN]: plan }: AnyQuery,
  name: string,
  build: Build,
  args: readonly unknown[],
  entry: unknown = extend,
): Plan {
  try {
    const extended = invoke(context, name, build, plan, args);
    checkDepth(name, extended.depth);
    return context.observer?.adopt(extended) ?? extended;
  } catch (error) {
    throw atCallerOf(entry, error);
  }
}

/** Adds the arguments of a `pipe`, each as a call of its own. */
export function piped(query: AnyQuery, build: Build, operators: readonly unknown[]): Plan {
  let plan = query[PLAN];
  for (const operator of operators.length > 0 ? operators : [undefined]) {
    plan = extend(
      { [CONTEXT]: query[CONTEXT], [PLAN]: plan },
      isOperator(operator) ? operator.name : 'pipe',
      build,
      [operator],
      piped,
    );
  }
  return plan;
}

export function applied<Q, R>(query: Q, use: (query: Q) => R): R {
  if (typeof use === 'function') return use(query);
  const fix = isOperator(use) ? ' For an operator use pipe().' : '';
  throw new TypeError(`apply: the argument must be a function such as q => q.count(), not ${show(use)}.${fix}`);
}

/** The terminal of that name, if the query has it. */
function terminalOf(query: AnyQuery, name: unknown): Build<ResultPlan> {
  if (name === 'tryGetCount' && name in query) return tryGetCount;
  const known = name === 'toJSON' && !query[CONTEXT].isAsync ? 'toArray' : name;
  if (typeof known === 'string' && Object.hasOwn(terminals, known) && known in query)
    return (terminals as Record<string, Build<ResultPlan>>)[known];
  throw new TypeError(`explain: ${show(name)} is not a terminal. Pass a name such as 'toArray'.`);
}

/** Without a terminal, it explains iteration. */
export function explain(query: AnyQuery, terminal: unknown, args: readonly unknown[]): string {
  const { [PLAN]: plan, [CONTEXT]: context } = query;
  const name = (terminal ?? 'iterate') as string;
  const whole = terminal === undefined ? plan : invoke(context, name, terminalOf(query, terminal), plan, args);
  const directPath = context.isAsync ? undefined : describePath(query as AnyQuery & MaybeArrayQuery, name, args);
  return explainPlan(whole, directPath);
}

/** A query on one line, for `console.log`. */
export function summary(kind: string, { [PLAN]: plan }: AnyQuery): string {
  const calls = outline(plan).filter(({ level }) => level === 0);
  return `${kind} { ${calls.map(({ title }) => title).join('.')} }`;
}

/** A query of the same class, with another plan. */
export function withPlan<Q extends AnyQuery>(query: Q, plan: Plan): Q {
  return Object.assign(Object.create(query.constructor.prototype as object) as Q, query, {
    [OWN_PLAN]: plan,
    [ARRAY]: undefined,
    [PIPELINE]: EMPTY_PIPELINE,
    [CONTEXT]: plan.call.context,
  });
}
