// The names that 0.2.0 has at run time. A later version may have more.
export const words = (text: string) => text.trim().split(/\s+/);

export const EXPORTS = {
  lazinq: words(`
  AsyncQuery Grouping Lookup MemoizedAsyncQuery MemoizedQuery OrderedAsyncQuery OrderedQuery Query QueryError
  RingBuffer byIdentity configure empty from fromAsync generate ignoreCase of random randomDouble range repeat
  sequence
`),
  'lazinq/trace': ['trace'],
  'lazinq/fast': [],
  'lazinq/compile': [],
};

const BOTH_FACES = words(`
  aggregate aggregateBy all any append atLeast atMost average cast chunk concat contains count countBetween countBy
  defaultIfEmpty distinct distinctBy distinctUntilChanged elementAt elementAtOrDefault exactly except exceptBy explain
  findIndex findLastIndex first firstOrDefault forEach fullJoin groupAdjacent groupBy groupJoin index indexOf
  intersect intersectBy join last lastOrDefault leftJoin materialize max maxBy memoize mergeSorted min minBy ofType
  order orderBy orderByDescending orderDescending pad padWith pairwise partition pipe prepend reverse rightJoin scan
  select selectMany sequenceEqual shuffle single singleOrDefault skip skipLast skipLastWhile skipWhile slice sum take
  takeEvery takeLast takeWhile tap toArray toDelimitedString toLookup toMap toObject toSet transpose union unionBy
  unoptimized where whereIn whereNotIn window zip zipLongest
`);
const QUERY = [...BOTH_FACES, ...['isMaterialized', 'toJSON', 'tryGetCount'], Symbol.iterator];
const ASYNC_QUERY = [...BOTH_FACES, ...['merge', 'selectConcurrent', 'withSignal'], Symbol.asyncIterator];

export const METHODS = {
  Query: QUERY,
  OrderedQuery: [...QUERY, 'thenBy', 'thenByDescending'],
  MemoizedQuery: [...QUERY, 'dispose', Symbol.dispose],
  Grouping: QUERY,
  Lookup: [...QUERY, 'get', 'has'],
  AsyncQuery: ASYNC_QUERY,
  OrderedAsyncQuery: [...ASYNC_QUERY, 'thenBy', 'thenByDescending'],
  MemoizedAsyncQuery: [...ASYNC_QUERY, 'dispose', Symbol.asyncDispose],
  RingBuffer: ['at', 'clear', 'pop', 'push', 'shift', Symbol.iterator],
};
