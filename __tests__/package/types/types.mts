// Compiled and never run.
import { expectTypeOf } from 'expect-type';
import {
  type AsyncQuery,
  empty,
  from,
  fromAsync,
  type Grouping,
  ignoreCase,
  type Lookup,
  of,
  type OrderedQuery,
  type Query,
} from 'lazinq';
import { type Trace, trace } from 'lazinq/trace';

class Animal {
  name = '';
}
class Dog extends Animal {
  tricks = 0;
}
const isString = (value: unknown): value is string => typeof value === 'string';
const numbers = from([1, 2]);
const words = from(new Set(['a']));
const mixed = from<string | number | null>([]);
const dogs = from([new Dog()]);

// Sources
expectTypeOf(from('ab')).toEqualTypeOf<Query<string>>();
expectTypeOf(from(new Map([['a', 1]]))).toEqualTypeOf<Query<[string, number]>>();
expectTypeOf(from(new BigInt64Array(1))).toEqualTypeOf<Query<bigint>>();
expectTypeOf(from(() => numbers)).toEqualTypeOf<Query<number>>();
expectTypeOf(from([1].values())).toEqualTypeOf<Query<number>>();
expectTypeOf(
  from(function* () {
    yield 1 as number;
  }),
).toEqualTypeOf<Query<number>>();
expectTypeOf(empty().concat(words)).toEqualTypeOf<Query<string>>();
// @ts-expect-error a record is no source
from({ a: 1 });
// @ts-expect-error a promise is no sync source
from(Promise.resolve([1]));

// Narrowing
expectTypeOf(mixed.where(isString)).toEqualTypeOf<Query<string>>();
expectTypeOf(mixed.takeWhile(isString)).toEqualTypeOf<Query<string>>();
expectTypeOf(mixed.first(isString)).toEqualTypeOf<string>();
expectTypeOf(mixed.partition(isString)).toEqualTypeOf<[string[], (number | null)[]]>();
expectTypeOf(mixed.ofType('number')).toEqualTypeOf<Query<number>>();
expectTypeOf(mixed.ofType(String)).toEqualTypeOf<Query<string>>();
expectTypeOf(from([new Animal()]).ofType(Dog)).toEqualTypeOf<Query<Dog>>();
expectTypeOf(from<unknown>([]).cast(Date)).toEqualTypeOf<Query<Date>>();
expectTypeOf(from<number | string[]>([]).ofType(Array)).toEqualTypeOf<Query<string[]>>();

// Ordering
expectTypeOf(
  dogs
    .orderBy((dog) => dog.name, 'desc')
    .thenBy(
      (dog) => dog.tricks,
      (a, b) => a - b,
    ),
).toEqualTypeOf<OrderedQuery<Dog>>();
expectTypeOf(dogs).not.toHaveProperty('thenBy');
expectTypeOf(dogs.order().where(Boolean)).not.toHaveProperty('thenBy');
// @ts-expect-error the comparer is for strings
numbers.orderBy((n) => n, new Intl.Collator().compare);
// @ts-expect-error the comparer is for strings
numbers.distinct(ignoreCase);
expectTypeOf(dogs.groupBy((dog) => dog.name, ignoreCase)).toEqualTypeOf<Query<Grouping<string, Dog>>>();

const { compare } = new Intl.Collator();
expectTypeOf(
  dogs
    .orderBy((dog) => dog.name, compare)
    .thenByDescending((dog) => dog.name, compare)
    .first(),
).toEqualTypeOf<Dog>();
expectTypeOf(
  fromAsync(dogs)
    .orderBy((dog) => dog.name, 'desc', compare)
    .maxBy((dog) => dog.name, compare),
).toEqualTypeOf<Promise<Dog>>();
expectTypeOf(dogs.min((dog) => dog.name || null, compare)).toEqualTypeOf<string>();
expectTypeOf(dogs.max((dog) => dog.tricks || dog.name)).toEqualTypeOf<string | number>();

// Literals
type Status = 'open' | 'paid';
const statuses = from<Status>([]);
expectTypeOf(
  statuses.append('open').prepend('paid').concat(['open']).union(['paid']).pad(1, 'open').defaultIfEmpty('open'),
).toEqualTypeOf<Query<Status>>();
expectTypeOf(statuses.append(1).concat([null])).toEqualTypeOf<Query<Status | number | null>>();
expectTypeOf(statuses.firstOrDefault('none')).toEqualTypeOf<Status | 'none'>();
expectTypeOf(statuses.toObject((status) => status).paid).toEqualTypeOf<Status | undefined>();
expectTypeOf(words.toObject((word) => word)).toEqualTypeOf<Record<string, string>>();
expectTypeOf(from([JSON.parse('1')]).ofType('string')).toEqualTypeOf<Query<string>>();
// @ts-expect-error a function is a predicate and no default, and this one is for strings
numbers.firstOrDefault((word: string) => word.length);

// Tuples
const [byValue, byLength] = [(n: number) => n, (word: string) => word.length];
expectTypeOf(numbers.zip(words)).toEqualTypeOf<Query<[number, string]>>();
expectTypeOf(numbers.zip(words, dogs)).toEqualTypeOf<Query<[number, string, Dog]>>();
expectTypeOf(numbers.zip(words, (n, word) => word.repeat(n))).toEqualTypeOf<Query<string>>();
expectTypeOf(numbers.zipLongest(words)).toEqualTypeOf<Query<[number | undefined, string | undefined]>>();
expectTypeOf(numbers.join(words, byValue, byLength)).toEqualTypeOf<Query<[number, string]>>();
expectTypeOf(
  numbers.join(
    words,
    (n) => n,
    (word) => word.length,
    (n, word) => word.repeat(n),
  ),
).toEqualTypeOf<Query<string>>();
expectTypeOf(numbers.leftJoin(words, byValue, byLength)).toEqualTypeOf<Query<[number, string | undefined]>>();
expectTypeOf(numbers.rightJoin(words, byValue, byLength)).toEqualTypeOf<Query<[number | undefined, string]>>();
expectTypeOf(numbers.fullJoin(words, byValue, byLength)).toEqualTypeOf<
  Query<[number | undefined, string | undefined]>
>();
expectTypeOf(numbers.groupJoin(words, byValue, byLength)).toEqualTypeOf<Query<[number, Query<string>]>>();
// @ts-expect-error the keys could never be equal
numbers.join(words, byValue, (word) => word);

// Defaults
expectTypeOf(numbers.firstOrDefault()).toEqualTypeOf<number | undefined>();
expectTypeOf(numbers.firstOrDefault(0)).toEqualTypeOf<number>();
expectTypeOf(numbers.lastOrDefault(null)).toEqualTypeOf<number | null>();
expectTypeOf(numbers.singleOrDefault((n) => n > 1, null)).toEqualTypeOf<number | null>();
expectTypeOf(mixed.firstOrDefault(isString)).toEqualTypeOf<string | undefined>();
expectTypeOf(numbers.elementAtOrDefault(1, null)).toEqualTypeOf<number | null>();
expectTypeOf(numbers.defaultIfEmpty()).toEqualTypeOf<Query<number | undefined>>();

// Aggregates
expectTypeOf(of(1, null).sum()).toEqualTypeOf<number>();
expectTypeOf(of(1n).sum()).toEqualTypeOf<bigint | 0>();
expectTypeOf(mixed.max()).toEqualTypeOf<string | number>();
expectTypeOf(
  words
    .aggregateBy(
      byLength,
      () => new Set<string>(),
      (all, word) => all.add(word),
    )
    .first()[1],
).toEqualTypeOf<Set<string>>();
expectTypeOf(words.toLookup(byLength)).toEqualTypeOf<Lookup<number, string>>();
expectTypeOf(words.groupBy(byLength).first().toJSON()).toEqualTypeOf<{ key: number; items: string[] }>();
expectTypeOf(of([1]).transpose()).toEqualTypeOf<Query<number[]>>();
// @ts-expect-error strings have no sum
words.sum();
// @ts-expect-error strings have no sum
dogs.sum((dog) => dog.name);
// @ts-expect-error strings have no average
fromAsync(words).average();
// @ts-expect-error it is no terminal
numbers.explain('where');
numbers.explain('first', (n) => n.toFixed());

// Variance
expectTypeOf<Query<Dog>>().toExtend<Query<Animal>>();
expectTypeOf<Query<Animal>>().not.toExtend<Query<Dog>>();
expectTypeOf<AsyncQuery<Dog>>().toExtend<AsyncQuery<Animal>>();
expectTypeOf<Grouping<'a', Dog>>().toExtend<Grouping<string, Animal>>();

// Async
const streamed = fromAsync(async function* () {
  yield 1 as number;
});
expectTypeOf(streamed).toEqualTypeOf<AsyncQuery<number>>();
expectTypeOf(fromAsync([Promise.resolve(1)])).toEqualTypeOf<AsyncQuery<number>>();
expectTypeOf(fromAsync(Promise.resolve(words))).toEqualTypeOf<AsyncQuery<string>>();
expectTypeOf(fromAsync(async () => [new Dog()])).toEqualTypeOf<AsyncQuery<Dog>>();
expectTypeOf(streamed.select(async (n) => `${n}`)).toEqualTypeOf<AsyncQuery<string>>();
expectTypeOf(streamed.selectMany(async (n) => [`${n}`])).toEqualTypeOf<AsyncQuery<string>>();
expectTypeOf(streamed.selectConcurrent(async (n, signal) => n > 0 && signal.aborted, { concurrency: 2 })).toEqualTypeOf<
  AsyncQuery<boolean>
>();
expectTypeOf(streamed.groupBy(async (n) => n > 0)).toEqualTypeOf<AsyncQuery<Grouping<boolean, number>>>();
expectTypeOf(streamed.zip(words).merge(dogs)).toEqualTypeOf<AsyncQuery<[number, string] | Dog>>();
expectTypeOf(streamed.aggregate(0, async (total, n) => total + n)).toEqualTypeOf<Promise<number>>();
expectTypeOf(streamed.materialize()).toEqualTypeOf<Promise<Query<number>>>();
expectTypeOf(fromAsync(mixed).where(isString).firstOrDefault(null)).toEqualTypeOf<Promise<string | null>>();

// Trace
expectTypeOf(trace(numbers.order(), (query) => query.thenBy(byValue).first())).toEqualTypeOf<Trace<number>>();
expectTypeOf(trace(streamed, (query) => query.toArray())).toEqualTypeOf<Promise<Trace<number[]>>>();
