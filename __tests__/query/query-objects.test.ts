import { inspect, isDeepStrictEqual } from 'node:util';
import { from, fromAsync, Query, range } from '../../src';
import { trace } from '../../src/addons/trace';
import { counted, numbers, thrownBy } from '../support/probe';

const isOdd = (n) => n % 2;

test('the holes of an array are undefined elements', () => {
  const sparse = Object.assign(new Array(3), { 1: 5 });
  expect(
    from(sparse)
      .select((n) => n)
      .toArray(),
  ).toStrictEqual([undefined, 5, undefined]);
  expect(
    from(sparse)
      .where((n) => n !== 5)
      .takeLast(3)
      .toArray(),
  ).toStrictEqual([undefined, undefined]);
});

test('building calls nothing, and each run reads the array as it is then', () => {
  const [items, keep] = [[1, 2], counted(isOdd)];
  const [all, last] = [from(items).where(keep), from(items).where(keep).takeLast(1)];
  expect(keep.calls).toBe(0);
  items.push(3);
  expect([all.toArray(), last.toArray(), all.count()]).toEqual([[1, 3], [3], 2]);
});

test('an array that shrinks during the run gives no element that was never in it', () => {
  const shrinking = (items) => from(items).where((n) => ((items.length = 2), n));
  expect(shrinking([1, 2, 3, 4, 5]).toArray()).toEqual([1, 2]);
  expect(shrinking([1, 2, 3, 4, 5]).takeLast(9).toArray()).toEqual([1, 2, 5]);
});

test('a zip that is read by position gives no row for what an array has lost', () => {
  const letters = ['a', 'b', 'c', 'd'];
  const rows = from([1, 2, 3, 4]).zip(letters).skip(1);
  expect(rows.where(() => (letters.length = 2)).toArray()).toEqual([[2, 'b']]);
});

test('arguments are checked at the call', () => {
  expect(() => from([1]).where(async (n) => n)).toThrow('where: the predicate is async');
  expect(() => from([1]).select('name')).toThrow('select: the selector must be a function');
  expect(() => from([1]).where(isOdd).takeLast('1')).toThrow('takeLast: the count must be a number');
  expect(() => from([1]).toDelimitedString(1)).toThrow('toDelimitedString: the separator must be a string');
});

test('it is a Query, frozen or not', () => {
  const query = Object.freeze(Object.freeze(from([1, 2, 3])).where(isOdd));
  expect(Object.getPrototypeOf(query)).toBe(Query.prototype);
  expect([query instanceof Query, query.constructor, from(query)]).toEqual([true, Query, query]);
  expect([query.sum(), [...query], Object.keys(Object.getPrototypeOf(query))]).toEqual([4, [1, 3], []]);
});

test('it works behind a proxy, and a run does not change it', () => {
  const [items, query] = [[1, 2, 3], from([1, 2, 3]).where(isOdd)];
  expect([new Proxy(query, {}).sum(), query.sum()]).toEqual([4, 4]);
  expect(isDeepStrictEqual(query, from(items).where(isOdd))).toBe(true);
  expect(isDeepStrictEqual(query, from([2]).where(isOdd))).toBe(false);
});

test.each(['where', 'select', 'takeLast', 'toArray', 'toDelimitedString'])('a spy on %s sees its call', (name) => {
  const spy = jest.spyOn(Query.prototype, name);
  const text = from(from([1, 3]).where(isOdd).select(isOdd).takeLast(1).toArray()).toDelimitedString('');
  const { length } = spy.mock.calls;
  spy.mockRestore();
  expect([text, length]).toEqual(['1', 1]);
});

test('no query shows its insides to Object.keys or to JSON', () => {
  const secrets = from([{ team: 'a', password: 'secret' }]);
  const group = secrets.groupBy((row) => row.team).first();
  expect(JSON.stringify({ ...group, n: group.count() })).toBe('{"key":"a","n":1}');
  const queries = [secrets, secrets.where(isOdd), secrets.order(), secrets.memoize(), secrets.assumeSorted()];
  const asyncQueries = [fromAsync(secrets), fromAsync(secrets).order(), fromAsync(secrets).memoize()];
  expect([...queries, ...asyncQueries].flatMap(Object.keys)).toEqual([]);
  expect(JSON.stringify({ ...secrets.toLookup((row) => row.team) })).toBe('{"size":1}');
  expect(trace(secrets, Object.keys).result).toEqual([]);
});

test('an array that is too long to collect is too long to join', () => {
  expect(thrownBy(() => from(new Array(1e8 + 1)).toDelimitedString('')).code).toBe('TOO_LARGE');
});

test('a trace sees its stages, and a shared source as one', () => {
  const source = from([1, 2, 3]);
  const { result, stages } = trace(source.where(isOdd), (query) => query.select((n) => -n).toArray());
  expect([result, stages.map(({ name }) => name)]).toEqual([
    [-1, -3],
    ['from', 'where', 'select', 'toArray'],
  ]);
  const twice = trace(source.where(isOdd).concat(source), (query) => query.toArray());
  expect(twice.stages.filter(({ name }) => name === 'from')).toHaveLength(1);
});

test.each([0, 1, 10_000])('%d elements join as they do natively', (length) => {
  const items = numbers(length).map((n) => [n, null, undefined, '', [1, 2]][n % 5]);
  expect(from(items).toDelimitedString('; ')).toBe(items.join('; '));
});

test('joining calls no constructor of a subclass', () => {
  class Pair extends Array {
    constructor(first, second) {
      super(first.trim(), second.trim());
    }
  }
  expect(from(new Pair('a ', ' b')).toDelimitedString('-')).toBe('a-b');
});

test('a group of any size prints its key and its first rows', () => {
  const groupOf = (size) =>
    inspect(
      range(0, size)
        .groupBy(() => 'k')
        .first(),
    );
  expect([groupOf(2), groupOf(1000)]).toEqual(["Grouping('k') [0, 1]", "Grouping('k') [0, 1, 2, 3, 4, … 995 more]"]);
});
