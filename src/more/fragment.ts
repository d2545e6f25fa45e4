import { type AsyncQuery, operatorTools, type Query } from '../index';

/** Stages that suit a `Query` and an `AsyncQuery` alike. It gives a query of the class that it is given. */
export type Fragment<In, Out> = <Q extends Query<In> | AsyncQuery<In>>(
  query: Q,
) => Q extends AsyncQuery<unknown> ? AsyncQuery<Out> : Query<Out>;

/**
 * Types some stages, written once for a `Query`, so that an `AsyncQuery` can `apply` them too.
 *
 * Cost: that of the stages.
 * @example
 * const positive = fragment((numbers: Query<number>) => numbers.where((n) => n > 0));
 * from([-1, 2]).apply(positive).toArray(); // => [2]
 * await fromAsync([-1, 2]).apply(positive).toArray(); // => [2]
 */
export function fragment<In, Out>(addStages: (query: Query<In>) => Query<Out>): Fragment<In, Out> {
  const tools = operatorTools('fragment');
  tools.checkFunction('the argument', addStages);
  const add = (query: Query<In>): Query<Out> => {
    const result = addStages(query);
    // On an AsyncQuery, `materialize` and `toLookup` give a promise, which the type would hide.
    if (typeof result?.explain === 'function') return result;
    throw tools.badArgument('what the function gives', 'a query (call any terminal after apply)', result);
  };
  return add as unknown as Fragment<In, Out>;
}
