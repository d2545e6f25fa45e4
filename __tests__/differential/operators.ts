import { REPORT_OPERATORS } from './reports';
import { ASYNC_SERVICE_OPERATORS, SERVICE_OPERATORS } from './services';
import { SORTED_OPERATORS } from './sorted';
import { STATISTICS_OPERATORS } from './statistics';
import { alternating, flattened, foldedBack, guarded, separatedBy, twiceIf } from '../support/user-operators';
import {
  asElement,
  clamp,
  digest,
  groups,
  has,
  itself,
  leadingCount,
  matches,
  sorted,
  stretches,
  times,
  uniqueBy,
} from './model';
import { MORE_OPERATORS } from './more';

const spread = (group) => [asElement(group.key), group.toArray()];
const keyFirst = ([key, value]) => [asElement(key), value];
const orNone = (found) => (found.length > 0 ? found : [undefined]);
const leftJoined = (a, { b, key }) => a.flatMap((x) => orNone(matches(b, key, key(x))).map((y) => [x, y]));
const inOrder = (items) => sorted(items, [itself, 1]);

/**
 * Each operator as a query and on a plain array. Both get the same random parameters: the counts `n` and
 * `m`, a `size`, the callbacks `p`, `f`, `key`, `key2`, `rank` (a key that has an order), `many`, `fold` and `see`, and a second source `b`.
 */
export const OPERATORS = {
  where: [(q, { p }) => q.where(p), (a, { p }) => a.filter(p)],
  ofType: [(q) => q.ofType('number'), (a) => a.filter((x) => typeof x === 'number')],
  cast: [(q) => q.select((x) => digest(x)).cast('number'), (a) => a.map((x) => digest(x))],
  whereIn: [(q, { b }) => q.whereIn(b), (a, { b }) => a.filter((x) => has(b, x))],
  whereNotIn: [(q, { b, key }) => q.whereNotIn(b, key), (a, { b, key }) => a.filter((x) => !has(b, key(x)))],
  select: [(q, { f }) => q.select(f), (a, { f }) => a.map(f)],
  selectMany: [(q, { many }) => q.selectMany(many), (a, { many }) => a.flatMap((x) => [...many(x)])],
  'selectMany with a result': [
    (q, { many, fold }) => q.selectMany(many, fold),
    (a, { many, fold }) => a.flatMap((x) => [...many(x)].map((y) => fold(x, y))),
  ],
  index: [(q) => q.index(), (a) => a.map((x, i) => [i, x])],
  scan: [(q, { fold }) => q.scan(1, fold), (a, { fold }) => a.map((_, i) => a.slice(0, i + 1).reduce(fold, 1))],
  tap: [(q, { see }) => q.tap(see), itself],
  take: [(q, { n }) => q.take(n), (a, { n }) => a.slice(0, clamp(n))],
  skip: [(q, { n }) => q.skip(n), (a, { n }) => a.slice(clamp(n))],
  takeLast: [(q, { n }) => q.takeLast(n), (a, { n }) => a.slice(clamp(a.length - clamp(n)))],
  skipLast: [(q, { n }) => q.skipLast(n), (a, { n }) => a.slice(0, clamp(a.length - clamp(n)))],
  takeWhile: [(q, { p }) => q.takeWhile(p), (a, { p }) => a.slice(0, leadingCount(a, p))],
  skipWhile: [(q, { p }) => q.skipWhile(p), (a, { p }) => a.slice(leadingCount(a, p))],
  skipLastWhile: [(q, { p }) => q.skipLastWhile(p), (a, { p }) => a.slice(0, a.findLastIndex((x, i) => !p(x, i)) + 1)],
  slice: [(q, { position, m }) => q.slice(position, m), (a, { position, m }) => a.slice(position, m)],
  takeEvery: [(q, { size }) => q.takeEvery(size), (a, { size }) => a.filter((_, i) => i % size === 0)],
  concat: [(q, { b }) => q.concat(b, [7]), (a, { b }) => [...a, ...b, 7]],
  append: [(q, { size }) => q.append(size), (a, { size }) => [...a, size]],
  prepend: [(q) => q.prepend(undefined), (a) => [undefined, ...a]],
  defaultIfEmpty: [(q) => q.defaultIfEmpty(9), (a) => (a.length > 0 ? a : [9])],
  pad: [(q, { size }) => q.pad(size * 2, 0), (a, { size }) => [...a, ...times(size * 2 - a.length, () => 0)]],
  padWith: [
    (q, { size, rank }) => q.padWith(size * 2, rank),
    (a, { size, rank }) => [...a, ...times(size * 2 - a.length, (i) => rank(a.length + i))],
  ],
  zip: [(q, { b }) => q.zip(b), (a, { b }) => a.slice(0, b.length).map((x, i) => [x, b[i]])],
  'zip with a result': [
    (q, { b, fold }) => q.zip(b, fold),
    (a, { b, fold }) => a.slice(0, b.length).map((x, i) => fold(x, b[i])),
  ],
  zipLongest: [
    (q, { b }) => q.zipLongest(b, [5, 6]),
    (a, { b }) => times(Math.max(a.length, b.length, 2), (i) => [a[i], b[i], [5, 6][i]]),
  ],
  mergeSorted: [
    (q, { b, start }) => q.order().mergeSorted([start(b).order(), [2, 4]]),
    (a, { b }) => inOrder([...a, ...b, 2, 4]),
  ],
  chunk: [
    (q, { size }) => q.chunk(size),
    (a, { size }) => times(Math.ceil(a.length / size), (i) => a.slice(i * size, (i + 1) * size)),
  ],
  window: [(q, { size }) => q.window(size), (a, { size }) => times(a.length - size + 1, (i) => a.slice(i, i + size))],
  pairwise: [(q, { fold }) => q.pairwise(fold), (a, { fold }) => a.slice(1).map((x, i) => fold(a[i], x))],
  transpose: [
    (q, { size }) => q.chunk(size).transpose(),
    (a, { size }) => times(Math.min(size, a.length), (column) => a.filter((_, i) => i % size === column)),
  ],
  order: [(q) => q.order(), inOrder],
  orderDescending: [(q) => q.orderDescending(), (a) => sorted(a, [itself, -1])],
  orderBy: [(q, { rank }) => q.orderBy(rank), (a, { rank }) => sorted(a, [rank, 1])],
  'orderBy with a comparer': [
    (q, { key }) => q.orderBy(key, 'desc', (x, y) => digest(x) - digest(y)),
    (a, { key }) => sorted(a, [(x) => digest(key(x)), -1]),
  ],
  orderByDescending: [(q, { rank }) => q.orderByDescending(rank), (a, { rank }) => sorted(a, [rank, -1])],
  thenBy: [
    (q, { rank, key2 }) => q.orderBy(rank, 'desc').thenBy(key2),
    (a, { rank, key2 }) => sorted(a, [rank, -1], [key2, 1]),
  ],
  thenByDescending: [
    (q, { rank, key2 }) => q.orderBy(key2).thenByDescending(rank),
    (a, { rank, key2 }) => sorted(a, [key2, 1], [rank, -1]),
  ],
  'orderBy with nulls placed': [
    (q, { rank, salt }) =>
      q.orderBy(rank, { direction: salt % 2 ? 'asc' : 'desc', nulls: salt % 4 < 2 ? 'first' : 'last' }),
    (a, { rank, salt }) =>
      sorted(a, [(x) => (rank(x) ?? null) === null, salt % 4 < 2 ? -1 : 1], [rank, salt % 2 ? 1 : -1]),
  ],
  'orderBy columns': [
    (q, { rank, key2, size }) => q.orderBy([{ key: key2, direction: 'desc' }, { key: rank }].slice(0, size - 1)),
    (a, { rank, key2, size }) =>
      sorted(
        a,
        ...[
          [key2, -1],
          [rank, 1],
        ].slice(0, size - 1),
      ),
  ],
  reverse: [(q) => q.reverse(), (a) => a.toReversed()],
  // Always drawing the last of those left moves it to the front, and the front one into its place.
  shuffle: [(q) => q.shuffle(() => 0.9999999), (a) => [...a.slice(-1), ...a.slice(0, -1)]],
  distinct: [(q) => q.distinct(), (a) => uniqueBy(a)],
  distinctBy: [(q, { key }) => q.distinctBy(key), (a, { key }) => uniqueBy(a, key)],
  distinctUntilChanged: [
    (q, { key }) => q.distinctUntilChanged(key),
    (a, { key }) => stretches(a, key).map(([, items]) => items[0]),
  ],
  union: [(q, { b }) => q.union(b), (a, { b }) => uniqueBy([...a, ...b])],
  'a chain of unions': [(q, { b, size }) => q.union([size]).union(b), (a, { b, size }) => uniqueBy([...a, size, ...b])],
  unionBy: [(q, { b, key }) => q.unionBy(b, key), (a, { b, key }) => uniqueBy([...a, ...b], key)],
  'a chain of unions by one key': [
    (q, { b, size, key }) => q.unionBy([size], key).unionBy(b, key),
    (a, { b, size, key }) => uniqueBy([...a, size, ...b], key),
  ],
  intersect: [(q, { b }) => q.intersect(b), (a, { b }) => uniqueBy(a).filter((x) => has(b, x))],
  intersectBy: [
    (q, { b, key }) => q.intersectBy(b, key),
    (a, { b, key }) => uniqueBy(a, key).filter((x) => has(b, key(x))),
  ],
  except: [(q, { b }) => q.except(b), (a, { b }) => uniqueBy(a).filter((x) => !has(b, x))],
  exceptBy: [(q, { b, key }) => q.exceptBy(b, key), (a, { b, key }) => uniqueBy(a, key).filter((x) => !has(b, key(x)))],
  groupBy: [(q, { key }) => q.groupBy(key).select(spread), (a, { key }) => groups(a, key)],
  'groupBy with an element': [
    (q, { key, f }) => q.groupBy(key, f).select(spread),
    (a, { key, f }) =>
      groups(
        a.map((x, i) => [x, f(x, i)]),
        ([x]) => key(x),
      ).map(([k, rows]) => [k, rows.map(([, y]) => y)]),
  ],
  'groupBy with a result': [
    (q, { key, key2 }) =>
      q.groupBy(
        key,
        (x) => key2(x),
        (k, group) => [asElement(k), group.sum()],
      ),
    (a, { key, key2 }) => groups(a, key).map(([k, items]) => [k, items.filter((x) => key2(x)).length]),
  ],
  groupAdjacent: [(q, { key }) => q.groupAdjacent(key).select(spread), (a, { key }) => stretches(a, key)],
  countBy: [
    (q, { key }) => q.countBy(key).select(keyFirst),
    (a, { key }) => groups(a, key).map(([k, items]) => [k, items.length]),
  ],
  aggregateBy: [
    (q, { key, key2, fold, size }) => q.aggregateBy(key, size > 2 ? key2 : 1, fold).select(keyFirst),
    (a, { key, key2, fold, size }) =>
      groups(a, key).map(([k, items]) => [k, items.reduce(fold, size > 2 ? key2(k) : 1)]),
  ],
  join: [
    (q, { b, key, fold }) => q.join(b, key, key, fold),
    (a, { b, key, fold }) => a.flatMap((x) => matches(b, key, key(x)).map((y) => fold(x, y))),
  ],
  leftJoin: [(q, { b, key }) => q.leftJoin(b, key, key), leftJoined],
  rightJoin: [
    (q, { b, key }) => q.rightJoin(b, key, key),
    (a, { b, key }) => leftJoined(b, { b: a, key }).map(([y, x]) => [x, y]),
  ],
  fullJoin: [
    (q, { b, key }) => q.fullJoin(b, key, key),
    (a, { b, key }) => [
      ...leftJoined(a, { b, key }),
      ...b.filter((y) => matches(a, key, key(y)).length === 0).map((y) => [undefined, y]),
    ],
  ],
  groupJoin: [
    (q, { b, key }) => q.groupJoin(b, key, key, (x, found) => [x, found.toArray()]),
    (a, { b, key }) => a.map((x) => [x, matches(b, key, key(x))]),
  ],
  memoize: [(q, { toDispose }) => toDispose(q.memoize()), itself],
  pipe: [(q, { start }) => q.pipe((elements) => start(elements).skip(1)), (a) => a.slice(1)],
  ...REPORT_OPERATORS,
  ...SORTED_OPERATORS,
  ...STATISTICS_OPERATORS,
  apply: [(q) => q.apply((query) => query.skip(1)), (a) => a.slice(1)],
  'a user’s operator that expands': [
    (q, { p }) => q.pipe(twiceIf(p)),
    (a, { p }) => a.flatMap((x, i) => (p(x, i) ? [x, x] : [x])),
  ],
  'a user’s operator with facts': [(q) => q.pipe(separatedBy(8)), (a) => a.flatMap((x) => [8, x]).slice(1)],
  'a user’s operator that stops': [
    (q, { p, fold }) => q.pipe(foldedBack(p, fold)),
    (a, { p, fold }) => {
      const held = a.slice(0, leadingCount(a, (x, i) => !p(x, i)) + 1).reverse();
      return held.map((_, i) => held.slice(0, i + 1).reduce(fold, 0));
    },
  ],
  'a user’s operator with a source': [
    (q, { b }) => q.pipe(alternating(b)),
    (a, { b }) => times(Math.max(a.length, b.length), (i) => [...a.slice(i, i + 1), ...b.slice(i, i + 1)]).flat(),
  ],
  'user’s operators that read and close': [
    (q, { many }) => q.pipe(flattened(many), guarded({ close() {} })),
    (a, { many }) => a.flatMap((x) => [...many(x)]),
  ],
  ...MORE_OPERATORS,
  ...SERVICE_OPERATORS,
};

/** The operators that rules work on. Half of all stages are drawn from these, so that rules meet. */
export const OPTIMIZED = [
  'where',
  'select',
  'tap',
  'take',
  'skip',
  'takeLast',
  'skipLast',
  'slice',
  'takeEvery',
  'concat',
  'a chain of unions',
  'a chain of unions by one key',
  'reverse',
  'orderBy',
  'thenBy',
  'zip',
  'chunk',
  'pad',
  'a user’s operator with facts',
];

/** These read ahead, so they are compared by their results, and not by their calls and pulls. */
export const ASYNC_OPERATORS = {
  ...ASYNC_SERVICE_OPERATORS,
  selectConcurrent: [
    (q, { rank, size }) => q.selectConcurrent((x) => rank(x), { concurrency: size }),
    (a, { rank }) => a.map((x) => rank(x)),
  ],
  // The order of arrival is not fixed, so it is sorted away. Digests, since null and undefined would tie.
  merge: [
    (q, { b }) =>
      q
        .merge(b)
        .select((x) => digest(x))
        .order(),
    (a, { b }) => inOrder([...a, ...b].map((x) => digest(x))),
  ],
  withSignal: [(q) => q.withSignal(new AbortController().signal), itself],
  'chunk with a wait': [(q, { size }) => q.chunk(size, { maxWaitMs: 600_000 }), OPERATORS.chunk[1]],
};
