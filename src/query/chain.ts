import { describePath } from '../direct/describe';
import type { MaybeArrayQuery } from '../direct/pipeline';
import { explainPlan } from '../engine/explain';
import { type Build, type Face, invoke } from '../plan/call';
import { isOperator } from '../plan/defined';
import type { Ending, Plan } from '../plan/node';
import { outline } from '../plan/outline';
import { PLAN, planIn } from '../plan/shared';
import * as terminals from '../terminals';
import { checkDepth } from '../values/limits';
import { show } from '../values/show';

/** What a `Query` and an `AsyncQuery` are made of. */
export interface Chain {
  readonly [PLAN]: Plan;
  readonly face: Face;
}

export { PLAN };

export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

/** The plan of a query from either build, if `source` is one of the kind that `face` makes. */
export function sharedPlan(face: Face, source: unknown): Plan | undefined {
  const plan = planIn(source);
  return plan?.call.face.awaits === face.awaits ? plan : undefined;
}

/** Adds an operator to a query's plan. */
export function extend({ face, [PLAN]: plan }: Chain, name: string, build: Build, args: readonly unknown[]): Plan {
  const extended = invoke(face, name, build, plan, args);
  checkDepth(name, extended.depth);
  return face.observer?.adopt(extended) ?? extended;
}

/** Adds the arguments of a `pipe`, each as a call of its own. */
export function piped(chain: Chain, build: Build, operators: readonly unknown[]): Plan {
  let plan = chain[PLAN];
  for (const operator of operators.length > 0 ? operators : [undefined]) {
    plan = extend({ face: chain.face, [PLAN]: plan }, isOperator(operator) ? operator.name : 'pipe', build, [operator]);
  }
  return plan;
}

export function applied<Q, R>(query: Q, use: (query: Q) => R): R {
  if (typeof use === 'function') return use(query);
  const mend = isOperator(use) ? ' For an operator use pipe().' : '';
  throw new TypeError(`apply: the argument must be a function such as q => q.count(), not ${show(use)}.${mend}`);
}

/** Runs a query to a terminal. The calling method's signature says what comes back. */
export function finish<R>(
  { face, [PLAN]: plan }: Chain,
  name: string,
  build: Build<Ending>,
  args: readonly unknown[],
): R {
  return face.finish(invoke(face, name, build, plan, args)) as R;
}

/** The terminal of that name, if the query has it. */
function terminalOf(query: Chain, name: unknown): Build<Ending> {
  const known = name === 'toJSON' && !query.face.awaits ? 'toArray' : name;
  if (typeof known === 'string' && Object.hasOwn(terminals, known) && known in query) {
    return (terminals as Record<string, Build<Ending>>)[known];
  }
  throw new TypeError(`explain: ${show(name)} is not a terminal. Pass a name such as 'toArray'.`);
}

/** Without a terminal, it explains iteration. */
export function explain(query: Chain, terminal: unknown, args: readonly unknown[]): string {
  const { [PLAN]: plan, face } = query;
  const name = (terminal ?? 'iterate') as string;
  const whole = terminal === undefined ? plan : invoke(face, name, terminalOf(query, terminal), plan, args);
  const directPath = face.awaits ? undefined : describePath(query as Chain & MaybeArrayQuery, name, args);
  return explainPlan(whole, terminal === undefined, directPath);
}

/** A query on one line, for `console.log`. */
export function summary(kind: string, { [PLAN]: plan }: Chain): string {
  const calls = outline(plan).filter(({ level }) => level === 0);
  return `${kind} { ${calls.map(({ title }) => title).join('.')} }`;
}
