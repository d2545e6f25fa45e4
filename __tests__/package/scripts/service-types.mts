import { type AsyncQuery, from, fromAsync, type Query } from 'lazinq';
import { count, max } from 'lazinq/aggregators';
import { readJsonLines, readLines } from 'lazinq/files';
import {
  catchError,
  finalize,
  fork,
  pace,
  selectManyConcurrent,
  stopOn,
  timeout,
  tumbling,
  unfold,
  unfoldAsync,
} from 'lazinq/more';

type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(...proof: Same<A, B> extends true ? [] : [never]): void };
declare function list(
  cursor: string | undefined,
  signal?: AbortSignal,
): Promise<{ ids: number[]; cursor: string | null }>;
declare const pager: Promise<{ ids: number[] }> & AsyncIterable<number>;

const numbers = from([1]);
const later = fromAsync([1]);

typeOf(unfold(1, (n) => ({ value: n.toFixed(), next: n < 3 ? n + 1 : null }))).is<Query<string>>();
typeOf(unfold(1, (n) => (n < 3 ? { value: n, next: n + 1 } : { value: n }))).is<Query<number>>();
typeOf(
  unfoldAsync('', async (cursor, signal) => {
    const page = await list(cursor, signal);
    return { value: page.ids, next: page.cursor };
  }),
).is<AsyncQuery<number[]>>();
typeOf(unfoldAsync(1, (n) => ({ value: Promise.resolve(n), next: null }))).is<AsyncQuery<number>>();

typeOf(numbers.pipe(catchError((error) => [String(error)]))).is<Query<number | string>>();
typeOf(numbers.pipe(catchError(() => []))).is<Query<number>>();
typeOf(
  numbers.pipe(
    catchError((error) => {
      throw error;
    }),
  ),
).is<Query<number>>();
typeOf(numbers.pipe(finalize(() => {}))).is<Query<number>>();
typeOf(later.pipe(catchError(async () => ['a']))).is<AsyncQuery<number | string>>();
typeOf(later.pipe(catchError(() => fromAsync(['a'])))).is<AsyncQuery<number | string>>();
typeOf(
  later.pipe(
    timeout(5),
    catchError(() => [null]),
    pace(1, 5),
    finalize(async () => {}),
  ),
).is<AsyncQuery<number | null>>();
typeOf(fromAsync(() => pager)).is<AsyncQuery<number>>();
typeOf(later.selectMany(() => pager)).is<AsyncQuery<number>>();

// @ts-expect-error: it needs an AsyncQuery
numbers.pipe(timeout(5));
// @ts-expect-error: it needs an AsyncQuery
numbers.pipe(pace(1, 5));
// @ts-expect-error: a sync query cannot read this
numbers.pipe(catchError(() => later));
// @ts-expect-error: the step is async
unfold(1, async (n) => ({ value: n, next: null }));
// @ts-expect-error: the next state is of another type
unfold(1, (n) => ({ value: n, next: 'a' }));

const log = readJsonLines<{ time: Date; ms: number }>(new URL('file:///app.log'), { follow: true });
typeOf(readLines('app.log').pipe(stopOn(AbortSignal.abort()))).is<AsyncQuery<string>>();
typeOf(log.pipe(selectManyConcurrent((entry) => readLines(`${entry.ms}`), { concurrency: 2 }))).is<
  AsyncQuery<string>
>();
typeOf(log.pipe(selectManyConcurrent(async (entry) => [entry.ms], { concurrency: 2 }))).is<AsyncQuery<number>>();
typeOf(await log.apply(fork({ n: (q) => q.count(), times: (q) => q.select((entry) => entry.time).toArray() }))).is<{
  n: number;
  times: Date[];
}>();
typeOf(await numbers.apply(fork({ first: (q) => q.first() }))).is<{ first: number }>();
const minutes = log.pipe(
  tumbling({ by: (entry) => entry.time, size: 60_000, idleMs: 5 }, { n: count(), worst: max((entry) => entry.ms) }),
);
typeOf(minutes.select(({ start, end, n, worst }) => [start, end, n, worst] as const)).is<
  AsyncQuery<readonly [number, number, number, number | undefined]>
>();
typeOf(numbers.pipe(tumbling({ by: (n) => n, size: 2 }, { n: count() })).first().n).is<number>();
// @ts-expect-error idleMs needs an AsyncQuery
numbers.pipe(tumbling({ by: (n: number) => n, size: 2, idleMs: 5 }, { n: count() }));
// @ts-expect-error the name is taken
numbers.pipe(tumbling({ by: (n: number) => n, size: 2 }, { start: count() }));
// @ts-expect-error a string is no distance
log.pipe(tumbling({ by: (entry) => `${entry.ms}`, size: 2 }, { n: count() }));
