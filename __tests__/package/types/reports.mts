// Compiled and never run.
import { Decimal } from 'decimal.js';
import { expectTypeOf } from 'expect-type';
import { type AsyncQuery, from, fromAsync, ignoreCase, type Query } from 'lazinq';
import {
  type Accumulator,
  type Aggregator,
  average,
  bottom,
  collect,
  correlation,
  count,
  countDistinct,
  covariance,
  denseRank,
  filtered,
  first,
  fold,
  groupedBy,
  joined,
  lag,
  last,
  lead,
  max,
  maxBy,
  median,
  min,
  minBy,
  mode,
  moving,
  overall,
  percentile,
  pivot,
  rank,
  rowNumber,
  running,
  standardDeviation,
  sum,
  top,
  variance,
} from 'lazinq/aggregators';

interface Flight {
  origin: string;
  distance: number;
  delay: number | null;
  bytes: bigint;
  fare: Decimal | undefined;
}
type Measure = number | undefined;
const flights = from<Flight>([]);
const stream = fromAsync<Flight>([]);
const numbers = from([1, null]);

// Every aggregator, with no annotation
const everything = flights.summarize({
  all: count(),
  far: count((f) => f.distance > 1),
  origins: countDistinct((f) => f.origin, ignoreCase),
  delay: sum((f) => f.delay),
  bytes: sum((f) => f.bytes),
  fares: sum((f) => f.fare),
  mean: average((f) => f.delay),
  least: min((f) => f.fare),
  most: max(
    (f) => f.origin,
    (a, b) => a.localeCompare(b),
  ),
  best: minBy((f) => f.delay),
  worst: maxBy((f) => f.delay),
  first: first(),
  last: last((f) => f.delay),
  rows: collect(),
  delays: collect((f) => f.delay),
  top: top(3, (f) => f.delay),
  folded: fold(
    () => 0,
    (total, f) => total + f.distance,
  ),
  median: median((f) => f.delay),
  p95: percentile((f) => f.delay, 0.95),
  variance: variance((f) => f.delay),
  deviation: standardDeviation((f) => f.delay),
});
expectTypeOf(everything).toEqualTypeOf<{
  all: number;
  far: number;
  origins: number;
  delay: number;
  bytes: bigint | 0;
  fares: Decimal | 0;
  mean: Measure;
  least: Decimal | undefined;
  most: string | undefined;
  best: Flight | undefined;
  worst: Flight | undefined;
  first: Flight | undefined;
  last: number | null | undefined;
  rows: Flight[];
  delays: (number | null)[];
  top: Flight[];
  folded: number;
  median: Measure;
  p95: Measure;
  variance: Measure;
  deviation: Measure;
}>();

// Bare aggregators, and results with the names of an aggregator's own members
const bare = flights.summarize(max((f) => f.origin));
expectTypeOf(bare).toEqualTypeOf<string | undefined>();
const awaited = stream.summarize(sum((f) => f.distance));
expectTypeOf(awaited).toEqualTypeOf<Promise<number>>();
const plain = numbers.summarize({ sum: sum(), mean: average(), min: min(), max: max() });
expectTypeOf(plain).toEqualTypeOf<{ sum: number; mean: Measure; min: Measure; max: Measure }>();
const clashing = flights.summarize({ start: min((f) => f.distance), select: first((f) => f.origin), key: count() });
expectTypeOf(clashing).toEqualTypeOf<{ start: Measure; select: string | undefined; key: number }>();

// Groups
const groups = flights.summarizeBy((f) => f.origin, {
  flights: count(),
  longestFar: filtered(
    (f) => f.distance > 0,
    max((f) => f.distance),
  ),
  nested: groupedBy((f) => f.distance > 500, { delay: sum((f) => f.delay), rows: collect() }),
});
expectTypeOf(groups).toEqualTypeOf<
  Query<{
    key: string;
    flights: number;
    longestFar: Measure;
    nested: { key: boolean; delay: number; rows: Flight[] }[];
  }>
>();
const streamedGroups = stream.summarizeBy(async (f) => f.origin, { p95: percentile((f) => f.delay, 0.95) }, ignoreCase);
expectTypeOf(streamedGroups).toEqualTypeOf<AsyncQuery<{ key: string; p95: Measure }>>();

// Pivots
interface Sale {
  region: 'north' | 'south' | null;
  product: string;
  quarter: 1 | 2;
  day: Date | null;
  amount: number;
}
const sales = from<Sale>([]);
const pivots = sales.summarizeBy((s) => s.product, {
  byRegion: pivot(
    (s) => s.region,
    sum((s) => s.amount),
  ),
  byProduct: pivot((s) => s.product, count()),
  bySize: pivot((s) => (s.amount > 9 ? 'large' : 'small'), collect()),
  nested: pivot(
    (s) => s.quarter,
    pivot(
      (s) => s.amount > 0,
      max((s) => s.day),
    ),
  ),
});
expectTypeOf(pivots.first()).toEqualTypeOf<{
  key: string;
  byRegion: { north?: number; south?: number };
  byProduct: { [name: string]: number | undefined };
  bySize: { large?: Sale[]; small?: Sale[] };
  nested: {
    1?: { true?: Date | undefined; false?: Date | undefined };
    2?: { true?: Date | undefined; false?: Date | undefined };
  };
}>();
// @ts-expect-error -- a Date names no column
sales.summarize(pivot((s) => s.day, count()));

// Statistics, and their options
const statistics = sales.summarize({
  bottom: bottom(2, (s) => s.day),
  mode: mode((s) => s.region),
  modeOfText: mode((s) => s.product, ignoreCase),
  joined: joined((s) => s.region, ', '),
  covariance: covariance(
    (s) => s.amount,
    (s) => s.quarter,
    { population: true },
  ),
  correlation: correlation(
    (s) => s.amount,
    (s) => s.day?.getTime(),
  ),
  variance: variance((s) => s.amount, { population: true }),
  day: median((s) => s.day, { discrete: true }),
  product: percentile((s) => s.product, 0.9, { discrete: true, comparer: (a, b) => a.localeCompare(b) }),
  either: median((s) => s.amount, { discrete: Math.random() < 0.5 }),
});
expectTypeOf(statistics).toEqualTypeOf<{
  bottom: Sale[];
  mode: 'north' | 'south' | undefined;
  modeOfText: string | undefined;
  joined: string | undefined;
  covariance: Measure;
  correlation: Measure;
  variance: Measure;
  day: Date | undefined;
  product: string | undefined;
  either: Measure;
}>();
const unselected = numbers.summarize({
  top: top(1),
  bottom: bottom(1),
  distinct: countDistinct(),
  mode: mode(),
  joined: joined('+'),
  median: median(),
  p95: percentile(0.95),
  variance: variance(),
  deviation: standardDeviation({ population: true }),
});
expectTypeOf(unselected).toEqualTypeOf<{
  top: number[];
  bottom: number[];
  distinct: number;
  mode: Measure;
  joined: string | undefined;
  median: Measure;
  p95: Measure;
  variance: Measure;
  deviation: Measure;
}>();
const words = from(['a', null]).summarize({
  median: median({ discrete: true }),
  p95: percentile(0.95, { discrete: true }),
  mode: mode(ignoreCase),
  distinct: countDistinct(ignoreCase),
});
expectTypeOf(words).toEqualTypeOf<{
  median: string | undefined;
  p95: string | undefined;
  mode: string | undefined;
  distinct: number;
}>();
const selectors = [(s: Sale) => s.amount];
for (const mapped of [selectors.map(median), selectors.map(variance), selectors.map(standardDeviation)]) {
  expectTypeOf(sales.summarize(mapped[0])).toEqualTypeOf<Measure>();
}
expectTypeOf(sales.summarize(selectors.map(count)[0])).toEqualTypeOf<number>();
// @ts-expect-error -- rows have no median
sales.summarize(median());
// @ts-expect-error -- only a discrete percentile takes Dates
sales.summarize(percentile((s) => s.day, 0.5));
// @ts-expect-error -- there is no such option
sales.summarize(variance((s) => s.amount, { ddof: 0 }));

// As-of joins
const nearest = sales.asOfJoin(
  sales,
  (s) => s.day,
  (s) => s.day,
  { direction: 'nearest', tolerance: 5, strict: true },
);
expectTypeOf(nearest).toEqualTypeOf<Query<[Sale, Sale | undefined]>>();
const following = stream.asOfJoin(
  flights,
  (f) => f.bytes,
  (f) => f.bytes,
  { direction: 'forward', tolerance: 5n, result: async (_, next) => next?.origin },
);
expectTypeOf(following).toEqualTypeOf<AsyncQuery<string | undefined>>();
// @ts-expect-error -- that is a direction of a sort
numbers.asOfJoin(numbers, Number, Number, { direction: 'desc' });

// Columns
const annotated = flights.annotate(
  {
    n: rowNumber(),
    before: lag((f) => f.origin),
    after: lead((f) => f.distance, 2),
    place: rank((f) => f.delay, 'desc'),
    level: denseRank((f) => f.delay),
    soFar: running(collect()),
    trend: moving(
      3,
      average((f) => f.delay),
    ),
    total: overall(
      filtered(
        (f) => f.distance > 0,
        sum((f) => f.bytes),
      ),
    ),
  },
  { partitionBy: (f) => f.origin },
);
expectTypeOf(annotated).toEqualTypeOf<
  Query<{
    row: Flight;
    n: number;
    before: string | undefined;
    after: Measure;
    place: number;
    level: number;
    soFar: Flight[];
    trend: Measure;
    total: bigint | 0;
  }>
>();
const streamedRows = stream.annotate({ before: lag((f) => f.distance) }, { partitionBy: async (f) => f.origin });
expectTypeOf(streamedRows).toEqualTypeOf<AsyncQuery<{ row: Flight; before: Measure }>>();

// A user's own
class Product implements Accumulator<unknown, number, number> {
  total = 1;
  add(value: number) {
    this.total *= value;
  }
  result() {
    return this.total;
  }
  merge(later: Product) {
    this.total *= later.total;
  }
}
function product<T>(select: (element: T) => number): Aggregator<T, number, number> {
  return { select, start: () => new Product() };
}
const own = flights.summarize({ product: product((f) => f.distance) });
expectTypeOf(own).toEqualTypeOf<{ product: number }>();
const ownColumn = flights.annotate({
  product: moving(
    2,
    product((f) => f.distance),
  ),
});
expectTypeOf(ownColumn).toEqualTypeOf<Query<{ row: Flight; product: number }>>();

// Aggregators that are made ahead fit any rows that have what they read
const shared = { n: count(), miles: sum((f: { distance: number }) => f.distance) } as const;
expectTypeOf(flights.summarize(shared)).toEqualTypeOf<{ n: number; miles: number }>();
expectTypeOf(flights).toExtend<Query<{ origin: string }>>();

// @ts-expect-error -- numbers have no distance
numbers.summarize(shared);
// @ts-expect-error -- the name is taken
flights.summarizeBy((f) => f.origin, { key: count() });
// @ts-expect-error -- the name is taken
flights.summarize(groupedBy((f) => f.origin, { key: count() }));
// @ts-expect-error -- the name is taken
flights.annotate({ row: rowNumber() });
// @ts-expect-error -- groups need a record
flights.summarizeBy((f) => f.origin, count());
// @ts-expect-error -- an aggregator is no column
flights.annotate({ n: count() });
// @ts-expect-error -- a column is no aggregator
flights.summarize({ n: rowNumber() });
// @ts-expect-error -- strings have no sum
flights.summarize(sum((f) => f.origin));
// @ts-expect-error -- rows have no sum
flights.summarize(sum());
// @ts-expect-error -- the statistics take numbers only
flights.summarize(median((f) => f.fare));
// @ts-expect-error -- nothing awaits it
stream.summarize(average(async (f) => f.distance));
