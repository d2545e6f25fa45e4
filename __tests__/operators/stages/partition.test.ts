import { from } from '../../../src';
import { probe } from '../../support/probe';

test('no operator allocates by its argument', () => {
  const huge = 2 ** 40;
  const query = from(() => [3, 1, 2]);
  expect(query.takeLast(huge).toArray()).toEqual([3, 1, 2]);
  expect(query.order().take(huge).toArray()).toEqual([1, 2, 3]);
  expect(
    [query.skipLast(huge), query.window(huge), query.chunk(huge), query.pad(huge, 0).take(4)].map(
      (q) => q.toArray().length,
    ),
  ).toEqual([0, 0, 1, 4]);
});

test('a slice that must be empty opens nothing', () => {
  const source = probe([1, 2, 3]);
  expect(
    [
      [2, 2],
      [2, 1],
      [-1, -1],
      [-1, -2],
      [-1, 0],
    ].flatMap((bounds) =>
      from(source.sync)
        .slice(...bounds)
        .toArray(),
    ),
  ).toEqual([]);
  expect(source.counts.opened).toBe(0);
});
