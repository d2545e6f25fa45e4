import { from, range } from '../../src';
import '../../src/compile';
import { numbers, seeded } from '../support/probe';

// With the real thresholds, so that runs change loops part-way.

const random = seeded(1);
const mixed = numbers(50_001).map((n) => (n % 997 === 0 ? null : Math.floor(random() * 6000) - 500));
const odd = (n) => n % 2;
const half = (n) => n / 2;

function expectCompiledToAgree(stages, terminal, source) {
  const run = (query) => (terminal ? query[terminal]() : [...query]);
  const query = stages(from(source));
  for (let read = 0; read < 200_000; read += (source.size ?? source.length) / 2) run(query);
  expect(query.explain(terminal)).toMatch(/a compiled loop$/);
  expect(run(query)).toEqual(run(stages(from(source).unoptimized())));
}

test.each([
  ['min', (q) => q.where(odd), 'min'],
  ['max', (q) => q.where(odd), 'max'],
  ['sum', (q) => q.where(odd), 'sum'],
  ['an average of a projection', (q) => q.select(half), 'average'],
  ['a count by index', (q) => q.where((_, i) => i % 3), 'count'],
  ['counts by key', (q) => q.countBy((n) => (n % 7 ? n : n / 3)), 'toArray'],
  [
    'counts with a comparer',
    (q) => q.countBy((n) => n % 50, { equals: (a, b) => odd(a) === odd(b), hash: odd }),
    'toArray',
  ],
  ['the top few', (q) => q.orderByDescending(half).take(5), 'toArray'],
  ['a view', (q) => q.skip(7).reverse().where(odd), 'toArray'],
  ['an expansion', (q) => q.selectMany((n) => [n, n]).scan(0, (total, n) => total + n), 'toArray'],
  ['iteration', (q) => q.where(odd).select(half), undefined],
  ['iteration of what is held', (q) => q.where(odd).orderBy(half), undefined],
])('compiled: %s', (_, stages, terminal) => {
  expectCompiledToAgree(stages, terminal, mixed);
  expectCompiledToAgree(stages, terminal, new Set(mixed));
});

test.each([
  ['any', (q, p) => q.any(p)],
  ['all', (q, p) => q.all((n) => !p(n))],
  ['findIndex', (q, p) => q.findIndex(p)],
  ['count', (q, p) => q.count(p)],
  ['where', (q, p) => q.where(p).toArray()],
  ['skipWhile', (q, p) => q.skipWhile((n) => !p(n)).count()],
  ['iteration', (q, p) => [...q.where(p)]],
  ['the last few', (q, p) => q.where(p).takeLast(2).toArray()],
  ['every third', (q, p) => q.takeEvery(3).where(p).takeLast(9).toArray()],
])('a leading test is called once for each element that is read: %s', (_, run) => {
  for (let length = 40_000; length < 40_012; length++) {
    const source = numbers(length);
    const [calls, isRare] = [new Uint8Array(length), (n) => n === 39_000 || n === 39_001 || n === 40_003];
    const result = run(from(source), (n) => ++calls[n] && isRare(n));
    expect([result, calls.includes(2)]).toEqual([run(from(source).unoptimized(), isRare), false]);
  }
});

test('a result that several loops add to is whole and in order', () => {
  const length = 10_000;
  const wrapped = (q) => q.select((n) => [n]);
  const part = wrapped(from(numbers(length)));
  const parts = wrapped(from(numbers(length)).concat(range(0, 100), numbers(length)));
  for (let run = 0; run < 30; run++) parts.toArray();
  expect(parts.toArray()).toEqual([...part, ...part.take(100), ...part]);
});
