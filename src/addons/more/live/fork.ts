import { type AsyncQuery, defineOperator, fromAsync, operatorTools, type Query } from '../../../index';
import { isObject } from '../checks';
import type { Branch } from './branch';
import { Broadcast } from './broadcast';

type Branches<T> = Readonly<Record<string, (rows: AsyncQuery<T>) => unknown>>;

const isQuery = (value: unknown): boolean => isObject(value) && /Query$/.test(String(value[Symbol.toStringTag]));

async function resultOf<T>(branch: Branch<T>, use: Branches<T>[string]): Promise<unknown> {
  const result = await use(branch.query);
  if (isQuery(result) && Symbol.asyncIterator in (result as object))
    throw branch.misuse('gives a query. End it with a terminal, such as toArray() or forEach().');
  branch.abort(branch.misuse('has returned before its query had ended. Return or await the terminal.'));
  return result;
}

async function forked<T>(source: AsyncQuery<T>, uses: Branches<T>): Promise<Record<string, unknown>> {
  const names = Object.keys(uses);
  const broadcast = new Broadcast<T>(names);
  const errors: unknown[] = [];
  let stopWaiting: () => void;
  const aborted = new Promise<void>((resolve) => (stopWaiting = resolve));
  const abortAll = (error: unknown): void => {
    errors.push(error);
    for (const branch of broadcast.branches) branch.abort(error);
    stopWaiting();
  };
  const results = broadcast.branches.map((branch, i) =>
    resultOf(branch, uses[names[i]]).catch((error) => {
      const failure = broadcast.ending?.failure;
      // Every branch gets the rows before the source's own error, and then that error.
      if (failure && failure.error === error) errors.push(error);
      else abortAll(error);
    }),
  );
  const start = broadcast.start.bind(broadcast);
  const sending = source.pipe(defineOperator({ name: 'fork', args: [uses], needsAsync: true, buffers: true, start }));
  await sending.any().catch(abortAll);
  const values = await Promise.race([Promise.all(results), aborted]);
  if (errors.length > 0 || !values) throw errors[0];
  return Object.fromEntries(names.map((name, i) => [name, values[i]]));
}

/**
 * For `apply`: reads a query once, gives its rows to each of several branches, and gives the record of their results. If one branch fails, the others are aborted.
 *
 * Cost: the slowest branch sets the pace, and the source is read up to 1,024 rows ahead of it. Up to about 10,000 rows are held for a branch that has not started to read.
 * @example
 * await fromAsync([1, 2, 3]).apply(fork({ total: (q) => q.sum(), head: (q) => q.first() })); // => { total: 6, head: 1 }
 */
export function fork<T, Results>(branches: {
  readonly [Name in keyof Results]: (rows: AsyncQuery<T>) => Results[Name];
}): (query: Query<T> | AsyncQuery<T>) => Promise<{ -readonly [Name in keyof Results]: Awaited<Results[Name]> }> {
  const tools = operatorTools('fork');
  const uses = { ...branches } as Branches<T>;
  if (!isObject(branches) || Array.isArray(branches) || Object.keys(uses).length === 0)
    throw tools.badArgument('the branches', 'a record of functions, such as { n: (rows) => rows.count() }', branches);
  for (const [name, use] of Object.entries(uses)) tools.checkFunction(`the branch '${name}'`, use);
  return (query) => {
    if (!isQuery(query)) throw tools.badArgument('its input', 'a query (use apply, not pipe)', query);
    return forked(Symbol.asyncIterator in query ? query : (fromAsync(query) as AsyncQuery<T>), uses) as never;
  };
}
