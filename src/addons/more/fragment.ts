import { type AsyncQuery, operatorTools, type Query } from '../../index';

/** Stages that suit a `Query` and an `AsyncQuery` alike. It gives a query of the class that it is given. */
export type Fragment<In, Out> = <Q extends Query<In> | AsyncQuery<In>>(
  query: Q,
) => Q extends AsyncQuery<unknown> ? AsyncQuery<Out> : Query<Out>;

const isPromise = (value: unknown): value is Promise<unknown> =>
  typeof (value as Promise<unknown>)?.then === 'function';

const isAsyncQuery = (value: unknown): value is object => Object(value)[Symbol.toStringTag] === 'AsyncQuery';

/**
 * The stages were typed for a `Query`, so they would take the promise from a terminal for its result. This stand-in
 * throws at such a call, as do those for the queries that are built on it. `originals` leads back from each.
 */
function refusingTerminals<Q extends object>(query: Q, originals: WeakMap<object, object>): Q {
  const standIn = new Proxy(query, {
    get(target, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function' || typeof name !== 'string' || name === 'constructor') return member;
      return (...args: unknown[]) => {
        const result: unknown = member.apply(name === 'apply' ? standIn : target, args);
        if (!isPromise(result))
          return isAsyncQuery(result) && !originals.has(result) ? refusingTerminals(result, originals) : result;
        result.catch(() => {});
        throw new TypeError(
          `fragment: ${name}() gives a promise on an AsyncQuery. Call it outside, and pass its result in.`,
        );
      };
    },
  });
  originals.set(standIn, query);
  return standIn;
}

/**
 * Types some stages, written once for a `Query`, so that an `AsyncQuery` can `apply` them too.
 *
 * Cost: that of the stages. They must call no terminal of their query, which on an `AsyncQuery` throws.
 * @example
 * const positive = fragment((numbers: Query<number>) => numbers.where((n) => n > 0));
 * from([-1, 2]).apply(positive).toArray(); // => [2]
 * await fromAsync([-1, 2]).apply(positive).toArray(); // => [2]
 */
export function fragment<In, Out>(addStages: (query: Query<In>) => Query<Out>): Fragment<In, Out> {
  const tools = operatorTools('fragment');
  tools.checkFunction('the argument', addStages);
  const add = (query: Query<In>): object => {
    if (typeof query?.explain !== 'function')
      throw tools.badArgument('its input', 'a query (use apply, not pipe)', query);
    const originals = new WeakMap<object, object>();
    const result = addStages(Symbol.asyncIterator in query ? refusingTerminals(query, originals) : query);
    if (typeof result?.explain === 'function') return originals.get(result) ?? result;
    throw tools.badArgument('what the function gives', 'a query (call any terminal after apply)', result);
  };
  return add as unknown as Fragment<In, Out>;
}
