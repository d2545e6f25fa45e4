// Random chains rarely stack several slices on one sort, so these are all tried.
import { from } from '../../src';

const ITEMS = [5, 2, 8, 0, 7, 3, 11, 1, 9, 4, 10, 6];
const STAGES = [
  ...['take', 'skip', 'takeLast', 'skipLast'].flatMap((name) => [
    [name, 2],
    [name, 7],
  ]),
  ['takeEvery', 3],
  ['reverse'],
  ['slice', -8, 9],
  ['select', (n) => n],
  ['select', (n, i) => n * 100 + i],
];
const TERMINALS = [
  ['toArray'],
  ['count'],
  ['firstOrDefault'],
  ['lastOrDefault'],
  ['elementAtOrDefault', 1],
  ['elementAtOrDefault', -2],
];

const call = (query, [name, ...args]) => query[name](...args);

test.each([
  ['a sort', from(ITEMS).orderBy((n) => n % 5)],
  ['an array', from(ITEMS)],
  ['a filter', from(ITEMS).where((n) => n !== 3)],
])('every three positional stages after %s give what they do as written', (_, start) => {
  const chains = STAGES.flatMap((a) => STAGES.flatMap((b) => STAGES.map((c) => [a, b, c])));
  const answers = (query, chain) =>
    JSON.stringify(TERMINALS.map((terminal) => [...chain, terminal].reduce(call, query)));
  expect(chains.filter((chain) => answers(start, chain) !== answers(start.unoptimized(), chain))).toEqual([]);
});

test('every slice is the native one', () => {
  const positions = [-Infinity, -4, -3, -1, 0, 1, 3, 4, Infinity];
  for (const source of [[1, 2, 3], () => [1, 2, 3]]) {
    for (const start of positions) {
      expect(positions.map((end) => from(source).slice(start, end).toArray())).toEqual(
        positions.map((end) => [1, 2, 3].slice(start, end)),
      );
    }
  }
});
