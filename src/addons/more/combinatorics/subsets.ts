import { type Operator, operatorTools } from '../../../index';
import { checkWholeNumber } from '../checks';
import { binomial, HUGE_COUNT } from '../counts';
import { arranged, firstPositions } from './arrangements';

function* combinations(n: number, size: number): Generator<number[]> {
  if (size > n) return;
  const positions = firstPositions(size);
  for (;;) {
    yield positions;
    let movable = size - 1;
    while (movable >= 0 && positions[movable] === n - size + movable) movable--;
    if (movable < 0) return;
    positions[movable]++;
    for (let i = movable + 1; i < size; i++) positions[i] = positions[i - 1] + 1;
  }
}

function combinationAt(index: number, n: number, size: number): number[] {
  const { append } = operatorTools('subsets');
  const positions: number[] = [];
  // The wanted one and all after it, among those that start with the positions found so far.
  let fromHere = binomial(n, size) - index;
  let low = 0;
  for (let left = size; left > 0; left--) {
    // The last position from which that many can still be made.
    let high = Math.min(n - left, low + index);
    while (low < high) {
      const middle = high - Math.floor((high - low) / 2);
      if (binomial(n - middle, left) >= fromHere) low = middle;
      else high = middle - 1;
    }
    append(positions, low);
    low++;
    fromHere -= binomial(n - low, left);
  }
  return positions;
}

function* allSizes(n: number): Generator<number[]> {
  for (let size = 0; size <= n; size++) yield* combinations(n, size);
}

function anySizeAt(index: number, n: number): number[] {
  let size = 0;
  let offset = index;
  for (; offset >= binomial(n, size); size++) offset -= binomial(n, size);
  return combinationAt(offset, n, size);
}

/**
 * Gives each subset of `size` elements, or of every size with the smaller ones first, in lexicographic order of positions.
 *
 * Cost: holds its whole input. Keeps count and positions.
 * @example
 * of(1, 2, 3).pipe(subsets(2)).toArray(); // => [[1, 2], [1, 3], [2, 3]]
 * range(1, 49).pipe(subsets(6)).count(); // => 13983816
 */
export function subsets<T>(size?: number): Operator<T, T[]> {
  if (size === undefined) {
    return arranged('subsets', [], { count: (n) => Math.min(2 ** n, HUGE_COUNT), all: allSizes, at: anySizeAt });
  }
  checkWholeNumber('subsets', 'the size', size);
  return arranged('subsets', [size], {
    count: (n) => binomial(n, size),
    all: (n) => combinations(n, size),
    at: (index, n) => combinationAt(index, n, size),
  });
}
