// A strict user's program, with no types but the language's own.
import { type AsyncQuery, from, fromAsync, type Query, QueryError } from 'lazinq';
import 'lazinq/compile';
import { trace } from 'lazinq/trace';

const pairs: Query<[number, string | undefined]> = from([1]).leftJoin(
  ['a'],
  (n) => n,
  (word) => word.length,
);
const streamed: AsyncQuery<string> = fromAsync(pairs).select(async ([n]) => n.toFixed());

export const total: number | undefined = trace(pairs, (query) => query.sum(([n]) => n)).result;
export const first: Promise<string | boolean> = streamed.first().catch((error) => error instanceof QueryError);
// @ts-expect-error pairs have no sum
pairs.sum();
