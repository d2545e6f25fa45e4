import { type AsyncQuery, type Operator, operatorTools, type Query } from '../index';

export type AnyQuery = Query<unknown> | AsyncQuery<unknown>;

export type ElementOf<Q> = Q extends AsyncIterable<infer T> ? T : Q extends Iterable<infer T> ? T : never;

/** A function for `apply`, whose answer is a promise on an `AsyncQuery`. */
export type Question<Q> = (query: Q) => Q extends AsyncIterable<unknown> ? Promise<boolean> : boolean;

/** Pipes a query through an operator and runs it. Both query classes have the methods, so it is typed as the sync one. */
export function question<Q, Out>(operator: Operator<unknown, Out>, ask: (piped: Query<Out>) => boolean): Question<Q> {
  const answer = (query: Query<unknown>): boolean => {
    if (typeof query?.pipe === 'function' && typeof query.apply === 'function') return ask(query.pipe(operator));
    const wanted = `a query, as in query.apply(${operator.name}(...))`;
    throw operatorTools(operator.name).badArgument('what it is asked of', wanted, query);
  };
  return answer as unknown as Question<Q>;
}
