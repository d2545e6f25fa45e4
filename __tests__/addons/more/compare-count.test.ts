import { from, fromAsync, range } from '../../../src';
import { compareCount } from '../../../src/addons/more';
import { numbers, probe, thrownBy } from '../../support/probe';

describe.each([
  ['sync', from],
  ['async', fromAsync],
])('on a %s query', (kind, start) => {
  test.each([
    [0, 0, 0, [0, 0]],
    [3, 3, 0, [3, 3]],
    [2, 100, -1, [2, 3]],
    [100, 2, 1, [3, 2]],
  ])('%i against %i is %i, and stops at the shorter side', async (ours, theirs, sign, pulls) => {
    const sides = [probe(numbers(ours)), probe(numbers(theirs))];
    expect(await start(sides[0][kind]).apply(compareCount(sides[1][kind]))).toBe(sign);
    expect(sides.map((side) => side.counts.pulled)).toEqual(pulls);
    expect(sides.map((side) => side.isTidy())).toEqual([true, true]);
  });

  test('either side may be endless', async () => {
    expect(await start(range(0, Infinity)).apply(compareCount([1]))).toBe(1);
    expect(await start([1]).apply(compareCount(range(0, Infinity)))).toBe(-1);
  });
});

test('indexed sides are not read', () => {
  expect(range(0, 1e12).apply(compareCount(range(0, 1e12 + 1)))).toBe(-1);
  expect(thrownBy(() => range(0, Infinity).apply(compareCount(range(0, Infinity)))).code).toBe('ENDLESS');
});
