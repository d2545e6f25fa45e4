import {
  type AsyncQuery,
  type AsyncSource,
  type Operator,
  operatorTools,
  type Query,
  type Source,
} from '../../../index';

export type AnyQuery = Query<unknown> | AsyncQuery<unknown>;

export type ElementOf<Q> = Q extends AsyncIterable<infer T> ? T : Q extends Iterable<infer T> ? T : never;

export type SourceFor<Q, T = ElementOf<Q>> = Q extends AsyncIterable<unknown> ? AsyncSource<T> : Source<T>;

/** A function for `apply`, whose answer is a promise on an `AsyncQuery`. */
export type Question<Q, Answer = boolean> = (query: Q) => Q extends AsyncIterable<unknown> ? Promise<Answer> : Answer;

/** Pipes a query through an operator and runs it. Both query classes have the methods, so it is typed as the sync one. */
export function question<Q, Out, Answer>(
  operator: Operator<unknown, Out>,
  ask: (piped: Query<Out>) => Answer,
): Question<Q, Answer> {
  const answer = (query: Query<unknown>): Answer => {
    if (typeof query?.pipe === 'function' && typeof query.apply === 'function') return ask(query.pipe(operator));
    const wanted = `a query, as in query.apply(${operator.name}(...))`;
    throw operatorTools(operator.name).badArgument('what it is asked of', wanted, query);
  };
  return answer as unknown as Question<Q, Answer>;
}
