import { from, fromAsync, range } from '../../src';
import { counted, probe } from '../support/probe';

const withoutPath = (text) => text.slice(0, text.lastIndexOf('\nRuns in'));
const rulesOf = (text) => Array.from(text.matchAll(/^ {2}([a-z-]+): \w/gm), ([, name]) => name);
const isOdd = (n) => n % 2;

test('gives the plan as written, as it will run, and the rules', () => {
  expect(withoutPath(from([1, 2, 3]).where(isOdd).takeLast(2).explain('toArray'))).toBe(
    `As written:
  from([1, 2, 3])
  where(isOdd)
  takeLast(2)
  toArray()
As it will run:
  from([1, 2, 3])  <- read from the end
  where(isOdd)
  takeLast(2)  <- stops when it has enough
  toArray()
Rules:
  scan-from-end: the source is indexed, so it is read from the end, only as far as is wanted`,
  );
});

test('shows a second source before the call that reads it, with its own rules', () => {
  expect(from([1]).except(range(0, 9).skip(8)).explain()).toContain(
    `As it will run:
  from([1])
  | range(0, 9)
  | skip(8)  <- reads by position
  except(Query)`,
  );
});

const stream = from(() => [1, 2]);

test.each([
  [from([1]).select(isOdd), ['count'], ['count-from-length'], 'count()  <- needs no run'],
  [stream.select(isOdd), ['count'], ['skip-for-count'], 'As it will run:\n  from(() => [1, 2])\n  count()'],
  [stream, ['count'], [], 'Rules:\n  none'],
  [from([1]).skip(1), [], ['read-by-position'], 'skip(1)  <- reads by position'],
  [stream.orderBy(isOdd).thenBy(isOdd), ['last'], ['top-k'], '.thenBy(isOdd)  <- keeps only the last 1'],
  [stream.order(), [], ['sort-on-demand'], 'order()  <- sorts only as far as it is read'],
  [stream.order(), ['first', isOdd], ['sort-on-demand'], 'first(isOdd)'],
  [stream.order(), ['toArray'], [], 'order()\n'],
  [stream.order().where(isOdd).reverse(), ['first'], [], 'order()\n'],
  [from([1]).tap(isOdd), ['last'], [], 'Rules:\n  none'],
  [from([1]).skip(1).unoptimized(), ['count'], [], 'Runs in: a generator for each stage'],
  [from([1]), ['toArray'], [], 'Runs in: the direct path'],
  [stream, ['toArray'], [], 'Runs in: the fused loop'],
  [range(0, 1), ['count'], ['count-from-length'], 'Runs in: no loop'],
  [fromAsync([1]).order(), ['first'], ['top-k'], 'Runs in: the async loop'],
])('names the rules that fire, case %#', (query, args, rules, line) => {
  const text = query.explain(...args);
  expect(rulesOf(text)).toEqual(rules);
  expect(text).toContain(line);
});

test('runs nothing, and uses up no one-shot source', () => {
  const [f, source] = [counted(), probe([1])];
  const query = from([1].values()).select(f).join(source.sync, f, f).orderBy(f);
  query.explain('sum', f);
  expect([f.calls, source.counts.opened]).toEqual([0, 0]);
  expect(query.count()).toBe(1);
});

test("checks the terminal's arguments", () => {
  expect(() => from([1]).explain('elementAt', 'one')).toThrow('elementAt: the index must be a number');
});

test.each([
  [(q) => q.take(9).take(2), 'first 2'],
  [(q) => q.take(2).take(9), 'first 2'],
  [(q) => q.take(9).takeLast(2), 'first 9'],
  [(q) => q.takeLast(9).takeLast(2), 'last 2'],
  [(q) => q.takeLast(2).takeLast(9), 'last 2'],
  [(q) => q.takeEvery(3).take(2), 'first 4'],
])('a sort keeps no more than is needed, case %#', (stages, kept) => {
  expect(stages(stream.order()).explain('toArray')).toContain(`keeps only the ${kept}\n`);
});

test('a second source is sorted on demand, unless it is read whole into a table', () => {
  expect(rulesOf(stream.zip(stream.order()).explain('toArray'))).toEqual(['sort-on-demand']);
  expect(rulesOf(stream.except(stream.order()).explain('toArray'))).toEqual([]);
  expect(rulesOf(stream.order().skip(1).explain('toArray'))).toEqual([]);
});

test('a function prints as its name if it has one, and else as its source', () => {
  const query = from([1])
    .where(isOdd.bind(null))
    .select(Math.abs)
    .orderBy([{ key: (n) => -n }, { key: isOdd }]);
  expect(query.explain()).toContain('where(isOdd)\n  select(abs)\n  orderBy([{ key: (n) => -n }, { key: isOdd }])');
});
