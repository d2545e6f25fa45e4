import { expectTypeOf } from 'expect-type';
import { type AsyncQuery, from, fromAsync, type Lookup, type Query } from 'lazinq';
import { count, groupedBy } from 'lazinq/aggregators';
import { flatten, fragment } from 'lazinq/more';

interface Flight {
  origin: string;
  delay: number;
}
type Pair = [string, number];
declare const flights: Query<Flight>;
declare const stream: AsyncQuery<Flight>;

// A tuple key keeps the type of each part.
expectTypeOf(flights.groupBy((f) => [f.origin, f.delay]).first().key).toEqualTypeOf<Pair>();
expectTypeOf(
  flights
    .groupBy(
      (f) => [f.origin, f.delay],
      (f) => f,
      (key) => key,
    )
    .first(),
).toEqualTypeOf<Pair>();
expectTypeOf(flights.groupAdjacent((f) => [f.origin, f.delay]).first().key).toEqualTypeOf<Pair>();
expectTypeOf(flights.countBy((f) => [f.origin, f.delay]).first()[0]).toEqualTypeOf<Pair>();
expectTypeOf(
  flights
    .aggregateBy(
      (f) => [f.origin, f.delay],
      0,
      (n) => n + 1,
    )
    .first()[0],
).toEqualTypeOf<Pair>();
expectTypeOf(flights.summarizeBy((f) => [f.origin, f.delay], { n: count() }).first().key).toEqualTypeOf<Pair>();
expectTypeOf(
  flights.summarize({ by: groupedBy((f) => [f.origin, f.delay], { n: count() }) }).by[0].key,
).toEqualTypeOf<Pair>();
expectTypeOf(flights.toLookup((f) => [f.origin, f.delay]).first().key).toEqualTypeOf<Pair>();
expectTypeOf((await stream.groupBy((f) => [f.origin, f.delay]).first()).key).toEqualTypeOf<Pair>();
expectTypeOf((await stream.countBy(async (f) => [f.origin, f.delay]).first())[0]).toEqualTypeOf<Pair>();
expectTypeOf((await stream.summarizeBy((f) => [f.origin, f.delay], { n: count() }).first()).key).toEqualTypeOf<Pair>();
expectTypeOf((await stream.toLookup((f) => [f.origin, f.delay])).first().key).toEqualTypeOf<Pair>();

// Other keys are as they were, and so is a program that takes a tuple key for an array.
expectTypeOf(flights.groupBy(() => 'all').first().key).toEqualTypeOf<string>();
expectTypeOf(flights.groupBy((f) => f.delay > 0).first().key).toEqualTypeOf<boolean>();
expectTypeOf(flights.groupBy((f) => f.origin.split('')).first().key).toEqualTypeOf<string[]>();
expectTypeOf(flights.groupBy((f) => [f.origin, f.delay] as const).first().key).toEqualTypeOf<Readonly<Pair>>();
const loose = ['SFO', 5];
const byPair = flights.toLookup((f) => [f.origin, f.delay]);
expectTypeOf([byPair.get(loose).count(), byPair.has(loose)]).toEqualTypeOf<(number | boolean)[]>();
export const widened: Lookup<(string | number)[], Flight> = byPair;
flights.toMap((f) => [f.origin, f.delay]).get(loose);
export function generic<K>(key: (flight: Flight) => K, wanted: K): K {
  return flights.toLookup(key).has(wanted) ? wanted : flights.groupBy(key).first().key;
}
// @ts-expect-error a key of another type
byPair.get('SFO');

export const numbers: number[] = from([[1, [2]]])
  .pipe(flatten())
  .toArray();
export function flattened<T>(query: Query<T>, depth: number) {
  return [query.pipe(flatten(depth)), query.pipe(flatten(2)), query.pipe(flatten())] as const;
}

const lateOrigins = fragment((all: Query<Flight>) => all.where((f) => f.delay > 0).select((f) => f.origin));
expectTypeOf(flights.apply(lateOrigins)).toEqualTypeOf<Query<string>>();
expectTypeOf(flights.orderBy((f) => f.delay).apply(lateOrigins)).toEqualTypeOf<Query<string>>();
expectTypeOf(stream.apply(lateOrigins)).toEqualTypeOf<AsyncQuery<string>>();
// @ts-expect-error these are no flights
fromAsync([1]).apply(lateOrigins);
