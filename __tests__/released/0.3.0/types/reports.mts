// Compiled and never run.
import { Decimal } from 'decimal.js';
import { expectTypeOf } from 'expect-type';
import { type AsyncQuery, from, fromAsync, ignoreCase, type Query } from 'lazinq';
import {
  type Accumulator,
  type Aggregator,
  average,
  collect,
  count,
  countDistinct,
  denseRank,
  filtered,
  first,
  fold,
  groupedBy,
  lag,
  last,
  lead,
  max,
  maxBy,
  median,
  min,
  minBy,
  moving,
  overall,
  percentile,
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
