import { from, range } from '../../../src';
import * as more from '../../../src/addons/more';
import { checkOperator } from '../../../src/addons/testing';
import { counted, numbers, thrownBy } from '../../support/probe';

const SAMPLE = [3, null, 3, 3, 1, null];
const add = (a, b) => a + b;
const listed = (...args) => args;
const isOne = (n) => n === 1;
const SMALL = [0, 1, 2, 4];
const SIDES = [[], ['a'], ['a', 'b', 'c']];
const combinations = (first, ...others) =>
  first ? first.flatMap((x) => combinations(...others).map((rest) => [x, ...rest])) : [[]];

/** The lists of arguments to try. */
const CALLS = {
  takeUntil: [[isOne]],
  skipUntil: [[isOne]],
  split: [[isOne]],
  segment: [[isOne]],
  runLengthEncode: [[]],
  buffer: combinations([1, 2, 4], [1, 2, 3]),
  windowLeft: [[1], [3]],
  windowRight: [[1], [3]],
  fillForward: [[], [isOne, add]],
  fillBackward: [[], [isOne, add]],
  tagFirstLast: [[listed]],
  countDown: combinations(SMALL, [listed]),
  scanBy: [[isOne, Number, add]],
  scanRight: [[add], [0, add]],
  preScan: [[add, 0]],
  maxima: [[Number]],
  minima: [[Number]],
  duplicates: [[], [isOne]],
  randomSubset: combinations(SMALL, [() => 0.4]),
  insert: combinations(SIDES, SMALL),
  exclude: combinations(SMALL, SMALL),
  move: combinations(SMALL, SMALL, SMALL),
  padStart: combinations(SMALL, ['-']),
  fallbackIfEmpty: combinations(SIDES),
  interleave: [[], ...combinations(SIDES, SIDES)],
  equiZip: [[numbers(6)], [numbers(6), numbers(6, 1), listed]],
  cycle: [[], ...combinations(SMALL)],
  cartesian: [[], ...combinations(SIDES, SIDES)],
  subsets: [[], ...combinations([0, 1, 2, 3, 5])],
  permutations: [[]],
  flatten: [[], [1]],
};

test.each(Object.entries(CALLS))('%s states true facts', (name, calls) => {
  for (const args of calls) expect(() => checkOperator(more[name](...args), [SAMPLE, numbers(6)])).not.toThrow();
});

describe('on an indexed source', () => {
  const huge = range(0, 1e12);

  test.each([
    ['buffer', [2, 10], 1e11, [1e12 - 10, 1e12 - 9]],
    ['windowLeft', [2], 1e12, [1e12 - 1]],
    ['windowRight', [2], 1e12, [1e12 - 2, 1e12 - 1]],
    ['tagFirstLast', [listed], 1e12, [1e12 - 1, false, true]],
    ['countDown', [1, listed], 1e12, [1e12 - 1, 0]],
    ['insert', [['a'], 1e12], 1e12 + 1, 'a'],
    ['exclude', [5, 1e13], 5, 4],
    ['move', [0, 1, 1e12], 1e12, 0],
    ['padStart', [2e12, 0], 2e12, 1e12 - 1],
    ['fallbackIfEmpty', [[]], 1e12, 1e12 - 1],
    ['interleave', [range(1, 1e12)], 2e12, 1e12],
    ['equiZip', [range(1, 1e12)], 1e12, [1e12 - 1, 1e12]],
    ['cycle', [3], 3e12, 1e12 - 1],
    ['cartesian', [['a', 'b']], 2e12, [1e12 - 1, 'b']],
    ['subsets', [1], 1e12, [1e12 - 1]],
  ])('%s is counted and read from its end', (name, args, count, last) => {
    const query = huge.pipe(more[name](...args));
    expect([query.count(), query.last()]).toEqual([count, last]);
  });

  test('a far permutation reads each element once', () => {
    const read = counted();
    const found = range(0, 15).select(read).pipe(more.permutations()).elementAt(1e12);
    // Its digits in the factorial number system spell its index.
    const index = found.reduce((total, n, i) => total * (15 - i) + found.slice(i).filter((m) => m < n).length, 0);
    expect([index, read.calls]).toEqual([1e12, 15]);
  });

  test('counts of subsets are exact up to the safe integers', () => {
    let row = [1n];
    for (let n = 1; n <= 70; n++) {
      row = [...row, 0n].map((ways, k) => ways + (row[k - 1] ?? 0n));
      row.forEach((ways, k) => {
        const count = () => range(0, n).pipe(more.subsets(k)).count();
        if (ways <= Number.MAX_SAFE_INTEGER) expect(count()).toBe(Number(ways));
        else expect(thrownBy(count).code).toBe('TOO_LARGE');
      });
    }
  });

  test('far subsets are found by position', () => {
    expect(range(0, 1e8).pipe(more.subsets(2)).elementAt(1e8)).toEqual([1, 3]);
    expect(range(0, 1e8).pipe(more.subsets(2)).elementAt(-2)).toEqual([1e8 - 3, 1e8 - 1]);
    expect(range(0, 52).pipe(more.subsets()).elementAt(-2)).toEqual(numbers(51, 1));
  });

  test.each([
    [19, more.permutations()],
    [1e12, more.permutations()],
    [53, more.subsets()],
    [5000, more.subsets()],
    [1e12, more.subsets(5e11)],
    [1e9, more.cartesian(range(0, 1e9))],
    [1e15, more.cartesian(...numbers(30).map(() => range(0, 1e15)))],
  ])('a count past the safe integers is TOO_LARGE (%#)', (length, operator) => {
    expect(thrownBy(() => range(0, length).pipe(operator).count()).code).toBe('TOO_LARGE');
    expect(range(0, length).pipe(operator).take(5).count()).toBe(5);
  });

  test('a count never hides an error', () => {
    for (const operator of [more.insert([0], 3), more.equiZip([0]), more.equiZip([0, 0, 0]), more.randomSubset(3)]) {
      expect(thrownBy(() => from([1, 2]).pipe(operator).count()).code).toBe('OUT_OF_RANGE');
    }
  });
});

describe('on an endless source', () => {
  const endless = range(0, Infinity);

  test.each([more.maxima(Number), more.scanRight(add), more.randomSubset(1), more.subsets(), more.permutations()])(
    '$name refuses it',
    (operator) => expect(thrownBy(() => endless.pipe(operator).first()).code).toBe('ENDLESS'),
  );

  test('positions are still read', () => {
    expect(from(['a']).pipe(more.cartesian(endless)).elementAt(1e12)).toEqual(['a', 1e12]);
    expect(endless.pipe(more.interleave(['a'], endless)).elementAt(2e12 + 1)).toBe(1e12);
    expect(from([1, 2, 3]).pipe(more.cycle()).elementAt(1e12)).toBe(2);
    expect(endless.pipe(more.cartesian([])).toArray()).toEqual([]);
    expect(thrownBy(() => from([1]).pipe(more.cycle()).toArray()).code).toBe('ENDLESS');
    expect(thrownBy(() => endless.apply(more.endsWith([1]))).code).toBe('ENDLESS');
  });
});
