import { REPORT_TERMINALS } from './reports';
import { SORTED_TERMINALS } from './sorted';
import { STATISTICS_TERMINALS } from './statistics';
import { asElement, digest, failure, groups, has, itself, same, sorted, spelled } from './model';
import { MORE_TERMINALS } from './more';

const present = (value) => value !== null && value !== undefined;
const firstOf = (found) => (found.length > 0 ? found[0] : failure('NO_ELEMENTS'));
const onlyOf = (found) => (found.length > 1 ? failure('MORE_THAN_ONE') : firstOf(found));
const best = (a, key, sign) =>
  firstOf(
    sorted(
      a.filter((x) => present(key(x))),
      [key, sign],
    ),
  );
const bestOr = (a, key, sign, fallback) => (a.some((x) => present(key(x))) ? best(a, key, sign) : fallback);
const holds = (a, position) => Math.trunc(position) < a.length && Math.trunc(position) >= -a.length;
const number = (x) => digest(x);
const total = (a) => a.reduce((sum, x) => sum + digest(x), 0);
const after = (result, convert) => (result instanceof Promise ? result.then(convert) : convert(result));
const entries = (a, key) =>
  groups(a, key).map(([k, items]) => (items.length > 1 ? failure('DUPLICATE_KEY') : [k, items[0]]));

function iterate(query, limit) {
  const taken = [];
  if (Symbol.iterator in query) {
    for (const element of query) if (taken.push(element) === limit) break;
    return taken;
  }
  return (async () => {
    for await (const element of query) if (taken.push(element) === limit) break;
    return taken;
  })();
}

/** Each way to run a query, and the same on a plain array. The parameters are those of the operators. */
export const TERMINALS = {
  toArray: [(q) => q.toArray(), itself],
  iteration: [(q) => iterate(q, Infinity), itself],
  'iteration that is left': [(q, { size }) => iterate(q, size), (a, { size }) => a.slice(0, size)],
  toSet: [(q) => after(q.select(number).toSet(), Array.from), (a) => [...new Set(a.map(number))]],
  toMap: [(q) => after(q.toMap(number), Array.from), (a) => entries(a, number)],
  toObject: [(q) => q.toObject(number), (a) => Object.fromEntries(entries(a, number))],
  toLookup: [
    (q, { key }) =>
      after(q.toLookup(key), (lookup) => [...lookup].map((g) => [asElement(g.key), [...lookup.get(g.key)]])),
    (a, { key }) => groups(a, key),
  ],
  toDelimitedString: [
    (q, { f, salt }) => q.toDelimitedString('-', salt % 2 ? undefined : f),
    (a, { f, salt }) => (salt % 2 ? a : a.map(f)).join('-'),
  ],
  partition: [(q, { p }) => q.partition(p), (a, { p }) => [a.filter(p), a.filter((x, i) => !p(x, i))]],
  forEach: [(q, { see }) => q.forEach(see), () => undefined],
  materialize: [(q) => after(q.materialize(), Array.from), itself],
  count: [(q) => q.count(), (a) => a.length],
  'count with a predicate': [(q, { p }) => q.count(p), (a, { p }) => a.filter(p).length],
  tryGetCount: [(q) => q.tryGetCount?.() ?? q.count(), (a) => a.length],
  any: [(q) => q.any(), (a) => a.length > 0],
  'any with a predicate': [(q, { p }) => q.any(p), (a, { p }) => a.some(p)],
  all: [(q, { p }) => q.all(p), (a, { p }) => a.every(p)],
  atLeast: [(q, { size }) => q.atLeast(size - 1), (a, { size }) => a.length >= size - 1],
  atMost: [(q, { size, p }) => q.atMost(size, p), (a, { size, p }) => a.filter(p).length <= size],
  exactly: [(q, { size }) => q.exactly(size - 1), (a, { size }) => a.length === size - 1],
  countBetween: [(q, { size }) => q.countBetween(size, 5), (a, { size }) => a.length >= size && a.length <= 5],
  first: [(q) => q.first(), firstOf],
  firstOrDefault: [(q, { p }) => q.firstOrDefault(p, 'none'), (a, { p }) => firstOf([...a.filter(p), 'none'])],
  last: [(q) => q.last(), (a) => firstOf(a.toReversed())],
  lastOrDefault: [(q, { p }) => q.lastOrDefault(p), (a, { p }) => a.findLast(p)],
  single: [(q, { p }) => q.single(p), (a, { p }) => onlyOf(a.filter(p))],
  singleOrDefault: [(q) => q.singleOrDefault(0), (a) => (a.length > 0 ? onlyOf(a) : 0)],
  elementAt: [
    (q, { position }) => q.elementAt(position),
    (a, { position }) => (holds(a, position) ? a.at(position) : failure('OUT_OF_RANGE')),
  ],
  elementAtOrDefault: [
    (q, { position }) => q.elementAtOrDefault(position, 'none'),
    (a, { position }) => (holds(a, position) ? a.at(position) : 'none'),
  ],
  contains: [(q, { size }) => q.contains(size), (a, { size }) => has(a, size)],
  indexOf: [(q) => q.indexOf(undefined), (a) => a.findIndex((x) => same(x, undefined))],
  findIndex: [(q, { p }) => q.findIndex(p), (a, { p }) => a.findIndex(p)],
  findLastIndex: [(q, { p }) => q.findLastIndex(p), (a, { p }) => a.findLastIndex(p)],
  sequenceEqual: [(q, { b }) => q.sequenceEqual(b), (a, { b }) => spelled(a) === spelled(b)],
  aggregate: [(q, { fold }) => q.aggregate(fold), (a, { fold }) => a.slice(1).reduce(fold, firstOf(a))],
  'aggregate from a seed': [
    (q, { fold, key }) => q.aggregate(1, fold, key),
    (a, { fold, key }) => key(a.reduce(fold, 1)),
  ],
  sum: [(q) => q.sum(number), total],
  'sum of an array with gaps': [
    (q) => after(q.select((x) => (present(x) ? digest(x) : x)).materialize(), (array) => array.sum()),
    (a) => total(a.filter(present)),
  ],
  average: [(q) => q.average(number), (a) => (firstOf(a), total(a) / a.length)],
  min: [(q) => q.min(), (a) => best(a, itself, 1)],
  max: [(q, { f }) => q.max(f), (a, { f }) => best(a.map(f), itself, -1)],
  minBy: [(q, { rank }) => q.minBy(rank), (a, { rank }) => best(a, rank, 1)],
  maxBy: [(q, { rank }) => q.maxBy(rank), (a, { rank }) => best(a, rank, -1)],
  toPage: [
    (q, { salt, size }) => q.toPage(salt % 5, size),
    (a, { salt, size }) => ({ items: a.slice(salt % 5, (salt % 5) + size), total: a.length }),
  ],
  ...REPORT_TERMINALS,
  ...SORTED_TERMINALS,
  ...STATISTICS_TERMINALS,
  averageOrDefault: [(q) => q.averageOrDefault(number, 'none'), (a) => (a.length > 0 ? total(a) / a.length : 'none')],
  minOrDefault: [(q) => q.minOrDefault('none'), (a) => bestOr(a, itself, 1, 'none')],
  maxOrDefault: [
    (q, { rank }) => q.maxOrDefault((x) => rank(x)),
    (a, { rank }) =>
      bestOr(
        a.map((x) => rank(x)),
        itself,
        -1,
      ),
  ],
  minByOrDefault: [(q, { rank }) => q.minByOrDefault(rank), (a, { rank }) => bestOr(a, rank, 1)],
  maxByOrDefault: [(q, { rank }) => q.maxByOrDefault(rank, 0), (a, { rank }) => bestOr(a, rank, -1, 0)],
  ...MORE_TERMINALS,
};

export const OPTIMIZED_TERMINALS = [
  'toArray',
  'iteration that is left',
  'count',
  'any',
  'first',
  'last',
  'lastOrDefault',
  'elementAt',
  'toPage',
];
