// A query behind a Proxy gives what the bare query gives, by every method.
import assert from 'node:assert/strict';
import { reactive, ref } from '@vue/reactivity';
import * as lazinq from 'lazinq';
import { trace } from 'lazinq/trace';
import { METHODS } from './surface.mjs';

const { AsyncQuery, from, fromAsync, Query, range, RingBuffer } = lazinq;

type Wrap = <T extends object>(value: T) => T;
const WRAPPERS: Record<string, Wrap> = {
  Proxy: (value) => new Proxy(value, {}),
  ref: (value) => ref(value).value,
  reactive: (value) => reactive(value) as typeof value,
};

const same = (n: number) => n;
const isOdd = (n: number) => n % 2 === 1;
const isFour = (n: number) => n === 4;
const parity = (n: number) => ({ odd: isOdd(n) });
const add = (a: number, b: number) => a + b;
const numbers = () => [3, 1, 4, 5, 2];
function* generated() {
  yield* numbers();
}

/** Methods, and arguments that suit them. Any other method gets none. `other` is a second query, wrapped alike. */
const argumentsFor = (other: lazinq.Query<number>): [methods: string, ...args: unknown[]][] => [
  ['where all any count first last firstOrDefault lastOrDefault findIndex findLastIndex partition', isOdd],
  ['takeWhile skipWhile skipLastWhile', isOdd],
  ['single singleOrDefault', isFour],
  ['select groupBy groupAdjacent countBy distinctBy toLookup', parity],
  ['orderBy orderByDescending thenBy thenByDescending minBy maxBy toMap toObject tap forEach', same],
  ['take skip takeLast skipLast takeEvery chunk window slice elementAt elementAtOrDefault', 2],
  ['append prepend contains indexOf atLeast atMost exactly defaultIfEmpty', 4],
  ['concat union intersect except whereIn whereNotIn zip zipLongest sequenceEqual', other],
  ['unionBy intersectBy exceptBy', other, same],
  ['join leftJoin rightJoin fullJoin groupJoin', other, parity, parity],
  ['aggregate scan', 0, add],
  ['aggregateBy', parity, 0, add],
  ['countBetween pad', 2, 7],
  ['padWith', 7, same],
  ['cast ofType', 'number'],
  ['selectMany', () => other],
  ['mergeSorted', [other]],
  ['pipe', (elements: unknown) => elements],
  ['shuffle', () => 0.5],
  ['toDelimitedString', ','],
  ['selectConcurrent', same, { concurrency: 2 }],
  ['withSignal', new AbortController().signal],
];

const QUERIES: [kind: keyof typeof METHODS, make: () => object][] = [
  ['Query', () => from(numbers())],
  ['Query', () => from(new Set(numbers())).select(same)],
  ['Query', () => from(generated()).where((n) => n > 1)],
  ['Query', () => range(0, 9).skip(1).concat([9]).reverse()],
  ['OrderedQuery', () => from(numbers()).orderBy(isOdd)],
  ['MemoizedQuery', () => from(generated()).memoize()],
  [
    'Grouping',
    () =>
      from(numbers())
        .groupBy((n) => n > 1)
        .first(),
  ],
  ['AsyncQuery', () => fromAsync(generated()).select(async (n) => n)],
  ['OrderedAsyncQuery', () => fromAsync(numbers()).orderBy(isOdd)],
  ['MemoizedAsyncQuery', () => fromAsync(generated()).memoize()],
];

/** A result with every query in it run. */
async function settled(value: unknown): Promise<unknown> {
  if (value instanceof lazinq.Grouping) return { key: value.key, items: value.toArray() };
  if (value instanceof Query || value instanceof AsyncQuery) return settled(await value.toArray());
  return Array.isArray(value) ? Promise.all(value.map(settled)) : value;
}

async function resultOf(method: string, query: object, wrap: Wrap): Promise<unknown> {
  const rows = argumentsFor(wrap(from([1, 4, 6])));
  const [, ...args] = rows.find(([methods]) => methods.split(' ').includes(method)) ?? [];
  // Only rows can be transposed.
  const receiver = method === 'transpose' ? wrap((query as lazinq.Query<number>).chunk(2)) : wrap(query);
  const result = await Reflect.apply(Reflect.get(receiver, method), receiver, args);
  if (method === 'explain') return typeof result;
  return settled(result instanceof Query || result instanceof AsyncQuery ? wrap(result) : result);
}

for (const [name, wrap] of Object.entries(WRAPPERS)) {
  for (const [kind, make] of QUERIES) {
    for (const method of METHODS[kind].filter((method) => typeof method === 'string')) {
      const expected = await resultOf(method, make(), (value) => value);
      await assert.doesNotReject(async () => {
        assert.deepEqual(await resultOf(method, make(), wrap), expected);
      }, `${method} of ${make}, behind ${name}`);
    }
    const looped = [];
    for await (const element of wrap(make()) as AsyncIterable<number>) looped.push(element);
    assert.deepEqual(looped, await resultOf('toArray', make(), wrap));
    assert.deepEqual(await fromAsync(wrap(make()) as AsyncIterable<number>).toArray(), looped);
  }

  const lookup = wrap(from(numbers()).toLookup(parity));
  assert.deepEqual([lookup.size, lookup.has({ odd: true }), lookup.has({ odd: null as never })], [2, true, false]);
  assert.deepEqual(lookup.get({ odd: false }).toArray(), [4, 2]);
  assert.deepEqual(lookup.select((group) => [group.key.odd, group.sum()]).toArray(), [
    [true, 9],
    [false, 6],
  ]);
  assert.equal(JSON.stringify(wrap(lookup.last())), '{"key":{"odd":false},"items":[4,2]}');
  const byNumber = wrap(from(numbers()).toLookup((n) => n % 2));
  assert.deepEqual([byNumber.get(1).toArray(), byNumber.get(7).count()], [[3, 1, 5], 0]);

  // The proxy and the bare query share one cache.
  const memoized = from(generated()).memoize();
  assert.deepEqual([wrap(memoized).first(), memoized.sum(), wrap(memoized).last()], [3, 15, 2]);
  wrap(memoized)[Symbol.dispose]();
  assert.throws(() => memoized.first(), { code: 'DISPOSED' });
  const stream = fromAsync(generated()).memoize();
  assert.deepEqual([await wrap(stream).first(), await stream.sum(), await wrap(stream).last()], [3, 15, 2]);
  await wrap(stream)[Symbol.asyncDispose]();
  await assert.rejects(async () => stream.first(), { code: 'DISPOSED' });

  const once = wrap(from(generated()));
  assert.equal(once.first(), 3);
  assert.throws(() => once.first(), { code: 'SOURCE_CONSUMED' });

  const ring = wrap(new RingBuffer<number>(2));
  numbers().forEach((n) => ring.push(n));
  assert.deepEqual([ring.length, ring.capacity, from(ring).reverse().toArray()], [2, 2, [2, 5]]);

  // Long and often enough to reach the loops and sorts that short queries do not.
  const long = wrap(
    range(0, 5000)
      .where(isOdd)
      .select((n) => n * 2),
  );
  for (let run = 0; run < 20; run++) assert.equal(long.sum(), 12_500_000);
  assert.deepEqual(wrap(long.orderDescending()).toArray().slice(0, 2), [9998, 9994]);
  assert.deepEqual(from(long).takeLast(2).toArray(), [9994, 9998]);
  assert.equal(trace(long, (query) => query.first()).result, 2);

  const rows = wrap([{ id: 1 }]);
  const ids = wrap(from(rows).select((row) => row.id));
  rows.push({ id: 2 });
  assert.deepEqual([...ids], [1, 2]);
}
