import { lead, sum } from '../../src/addons/aggregators';
import { alternating, twiceIf } from '../support/user-operators';

export const ALL = 10;

const same = (x) => x;
const add = (a, b) => a + b;
const above = (n) => (x) => x > n;
const below = (n) => (x) => x < n;

const NO_CALLBACK = [[], [5], ['x => x']];
const NO_COUNT = [[], [NaN], ['2'], [null], [2n]];
const NO_SIZE = [...NO_COUNT, [0], [1.5], [Infinity]];
const NO_BOUND = [[], [NaN], [-1], [1.5], [1, 'x']];
const NO_SOURCE = [[undefined], [null], [5], [{ a: 1 }]];
const NO_EQUALITY = [[5], [{ equals: same }]];
const NO_SET = [...NO_SOURCE, [[], 5]];
const NO_KEYED_SET = [[5, same], [[]], [[], same, 5]];
const NO_KEY = [...NO_CALLBACK, [same, 5]];
const NO_DEFAULT = [
  [5, 0],
  [same, add],
  [same, 0, 5],
];
const NO_JOIN = [
  [5, same, same],
  [[], 5, same],
  [[], same],
  [[], same, same, 5],
  [[], same, same, add, {}],
];

const keyed = (pulls, bad = NO_KEY) => ({ args: ({ f }) => [f(same)], pulls, bad });
const tested = (predicate, pulls, bad = NO_CALLBACK) => ({ args: ({ f }) => [f(predicate)], pulls, bad });
const withSecond = (pulls, bad = NO_SET) => ({ args: ({ second }) => [second], pulls, bad });
const withKeys = (pulls) => ({ args: ({ f, second }) => [second, f(same)], pulls, bad: NO_KEYED_SET });
const joined = (pulls) => ({ args: ({ f, second }) => [second, f(same), f(same), f(add)], pulls, bad: NO_JOIN });
const given = (args, pulls, bad = []) => ({ args: () => args, pulls, bad });
const rising = (query) => query.scan(0, Math.max);
const inOrder = (query) => query.orderBy(() => 0);

// A row gives an operator's arguments, in which `f` marks a callback and `second` is a source of 3 to 7.
// `pulls` is how many of the numbers 1 to 10 it needs for its first element, or for its answer.
// `bad` lists arguments that it must refuse.

export const OPERATOR_ROWS = {
  where: tested(above(2), 3),
  ofType: given(['number'], 1, [[], ['int'], [same]]),
  cast: given(['number'], 1, [[], ['int'], [{}]]),
  whereIn: { ...withKeys(3), bad: NO_SET },
  whereNotIn: withSecond(1),
  select: keyed(1, NO_CALLBACK),
  selectMany: { args: ({ f, second }) => [f(() => second), f(add)], pulls: 1, bad: NO_KEY },
  index: given([], 1),
  scan: { args: ({ f }) => [0, f(add)], pulls: 1, bad: [[add], [0, 5]] },
  tap: keyed(1, NO_CALLBACK),
  take: given([3], 1, NO_COUNT),
  skip: given([3], 4, NO_COUNT),
  takeLast: given([3], ALL, NO_COUNT),
  skipLast: given([3], 4, NO_COUNT),
  takeWhile: tested(below(5), 1),
  skipWhile: tested(below(5), 5),
  skipLastWhile: tested(below(3), 3),
  slice: given([2, 5], 3, [...NO_COUNT, [1, NaN]]),
  takeEvery: given([3], 1, NO_SIZE),
  concat: withSecond(1),
  append: given([0], 1),
  prepend: given([0], 0),
  defaultIfEmpty: given([0], 1),
  pad: given([12, 0], 1, NO_COUNT),
  padWith: { args: ({ f }) => [12, f(same)], pulls: 1, bad: [[NaN, same], [3]] },
  zip: { args: ({ f, second }) => [second, f(add)], pulls: 1, bad: [...NO_SET, [[], [], 5]] },
  zipLongest: withSecond(1),
  mergeSorted: { args: ({ f, second }) => [[second], f((a, b) => a - b)], pulls: 1, bad: [[], [[1, 2]], [[], 5]] },
  chunk: given([4], 4, NO_SIZE),
  window: given([4], 4, NO_SIZE),
  pairwise: tested(add, 2, [[5]]),
  transpose: { ...given([], ALL), before: (query) => query.chunk(2) },
  order: tested((a, b) => a - b, ALL, [['desc'], [same]]),
  orderDescending: given([], ALL, [[5]]),
  orderBy: keyed(ALL, [
    ...NO_KEY,
    [same, 'down'],
    [same, 'desc', 5],
    [same, { nulls: 'end' }],
    [same, { order: 'desc' }],
    [[{}]],
    [[same]],
  ]),
  orderByDescending: keyed(ALL),
  thenBy: { ...keyed(ALL, [...NO_KEY, [same, 'down']]), before: inOrder },
  thenByDescending: { ...keyed(ALL), before: inOrder },
  reverse: given([], ALL),
  shuffle: tested(() => 0.5, ALL, [[5]]),
  distinct: given([], 1, NO_EQUALITY),
  distinctBy: keyed(1),
  distinctUntilChanged: keyed(1, NO_EQUALITY),
  union: withSecond(1),
  unionBy: withKeys(1),
  intersect: withSecond(3),
  intersectBy: withKeys(3),
  except: withSecond(1),
  exceptBy: withKeys(1),
  groupBy: { args: ({ f }) => [f(same), f(same)], pulls: ALL, bad: NO_KEY },
  'groupBy with a result': { args: ({ f }) => [f(same), f(same), f(same)], pulls: ALL, bad: [[same, same, same, 5]] },
  groupAdjacent: { args: ({ f }) => [f(below(3)), f(same)], pulls: 3, bad: NO_KEY },
  countBy: keyed(ALL),
  aggregateBy: {
    args: ({ f }) => [f(same), f(same), f(add)],
    pulls: ALL,
    bad: [
      [same, 0],
      [5, 0, add],
    ],
  },
  join: joined(3),
  leftJoin: joined(1),
  rightJoin: joined(ALL),
  fullJoin: joined(1),
  groupJoin: { ...joined(1), args: ({ f, second }) => [second, f(same), f(same)] },
  assumeSorted: { ...keyed(1, [[5], [same, { direction: 'up' }], [same, { nulls: 'last' }]]), before: rising },
  within: {
    ...given([{ gt: 2, lt: 6 }], 3, [[], [{ from: 1 }], [{ gt: null }], [{ lt: NaN }]]),
    before: (q) => rising(q).assumeSorted(),
  },
  asOfJoin: {
    args: ({ f, second }) => [second, f(same), f(same), { by: { outer: f(same), inner: f(same) }, result: f(add) }],
    pulls: 1,
    bad: [...NO_JOIN.slice(0, 4), [[], same, same, { by: same }], [[], same, same, { comparer: add }]],
  },
  summarizeBy: {
    args: ({ f }) => [f(same), { total: sum(f(same)) }],
    pulls: ALL,
    bad: [[same], [5, {}], [same, { key: sum(same) }]],
  },
  annotate: {
    args: ({ f }) => [{ next: lead(f(same)) }, { partitionBy: f(() => 0) }],
    pulls: 2,
    bad: [[], [{ row: lead(same) }], [{ next: lead(same) }, { partitionBy: 5 }]],
  },
  memoize: { ...given([], 1), caches: true },
  pipe: keyed(1, NO_CALLBACK),
  'pipe with an operator': { args: ({ f }) => [twiceIf(f(above(2)))], pulls: 1, bad: [[twiceIf(same), 5]] },
  'pipe with an operator that reads a source': { args: ({ second }) => [alternating(second)], pulls: 1, bad: [] },
  unoptimized: given([], 1),
};

export const ASYNC_ONLY_ROWS = {
  selectConcurrent: {
    args: ({ f }) => [f(same), { concurrency: 1 }],
    pulls: 1,
    bad: [
      [same],
      [same, 4],
      [same, {}],
      [same, { concurrency: 0 }],
      [5, { concurrency: 1 }],
      [same, { concurrency: 1, ordered: 0 }],
    ],
  },
  merge: withSecond(1),
  withSignal: given([new AbortController().signal], 1, [[], [new AbortController()]]),
  'chunk with a wait': given([4, { maxWaitMs: 60_000 }], 4, [
    [2, 5],
    [2, { maxWaitMs: -1 }],
    [2, { maxWaitMs: '5' }],
    [2, { maxWaitMs: 2 ** 31 }],
  ]),
};

export const TERMINAL_ROWS = {
  toArray: given([], ALL),
  toSet: given([], ALL),
  toMap: { args: ({ f }) => [f(same), f(same)], pulls: ALL, bad: NO_KEY },
  toObject: keyed(ALL),
  toLookup: keyed(ALL),
  toDelimitedString: { args: ({ f }) => [',', f(same)], pulls: ALL, bad: [[], [5], [',', 5]] },
  partition: tested(above(2), ALL),
  forEach: keyed(ALL, NO_CALLBACK),
  materialize: given([], ALL),
  count: tested(above(2), ALL, [[5]]),
  any: tested(above(2), 3, [[5]]),
  all: tested(below(4), 4),
  atLeast: given([3], 3, NO_BOUND),
  atMost: given([3], 4, NO_BOUND),
  exactly: given([3], 4, NO_BOUND),
  countBetween: given([2, 5], 6, [...NO_BOUND, [3, 2]]),
  first: tested(above(2), 3, [[5]]),
  firstOrDefault: tested(above(2), 3, [[5, 0]]),
  last: tested(above(2), ALL, [[5]]),
  lastOrDefault: tested(above(2), ALL, [[5, 0]]),
  single: tested((x) => x === 2, ALL, [[5]]),
  singleOrDefault: tested((x) => x === 2, ALL, [[5, 0]]),
  elementAt: given([2], 3, NO_COUNT),
  elementAtOrDefault: given([2], 3, NO_COUNT),
  contains: given([3], 3, [[1, 5]]),
  indexOf: given([3], 3, [[1, 5]]),
  findIndex: tested(above(2), 3),
  findLastIndex: tested(above(2), ALL),
  sequenceEqual: withSecond(1),
  aggregate: { args: ({ f }) => [0, f(add), f(same)], pulls: ALL, bad: [...NO_CALLBACK, [0, 5], [0, add, 5]] },
  sum: keyed(ALL, [[5]]),
  average: keyed(ALL, [[5]]),
  min: keyed(ALL, [[5], [same, 5]]),
  max: keyed(ALL, [[5], [same, 5]]),
  minBy: keyed(ALL),
  maxBy: keyed(ALL),
  toPage: given([2, 3], ALL, [[], [-1, 1], [0.5, 1], [0, 0], [0, '5']]),
  summarize: { args: ({ f }) => [sum(f(same))], pulls: ALL, bad: [[], [{ total: 5 }]] },
  floor: { ...given([3.5], 4, [[], [null], [NaN]]), before: (q) => rising(q).assumeSorted() },
  ceiling: { ...given([3.5], 4, [[], [null], [NaN]]), before: (q) => rising(q).assumeSorted() },
  averageOrDefault: keyed(ALL, [[5, 0]]),
  minOrDefault: keyed(ALL, NO_DEFAULT),
  maxOrDefault: keyed(ALL, NO_DEFAULT),
  minByOrDefault: keyed(ALL, [...NO_CALLBACK, ...NO_DEFAULT]),
  maxByOrDefault: keyed(ALL, [...NO_CALLBACK, ...NO_DEFAULT]),
  apply: { ...given([(query) => query.first()], 1, NO_CALLBACK) },
};

export const SYNC_ONLY_ROWS = { toJSON: given([], ALL), tryGetCount: given([], 0), isMaterialized: given([], 0) };

export const INSPECTING_ROWS = { explain: given(['toArray'], 0, [['where'], ['nothing'], [5]]) };

/** Why a method is on one face alone. */
export const ONE_FACE = {
  toJSON: 'JSON.stringify cannot wait, so on an async query it only throws.',
  tryGetCount: 'An async source states no count.',
  isMaterialized: 'An async query never stands on a collection: materialize() gives a sync one.',
  selectConcurrent: 'Nothing runs at the same time in a sync query.',
  merge: 'Sync elements have no time of arrival.',
  withSignal: 'No signal can fire while a sync query runs.',
};
