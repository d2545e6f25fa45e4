import { type Operator, operatorTools } from '../../../index';
import { factorial } from '../counts';
import { arranged, firstPositions } from './arrangements';

function swap(positions: number[], i: number, j: number): void {
  [positions[i], positions[j]] = [positions[j], positions[i]];
}

function* orders(n: number): Generator<number[]> {
  const positions = firstPositions(n);
  for (;;) {
    yield positions;
    // The tail after the pivot descends, so it is in its last order.
    let pivot = n - 2;
    while (pivot >= 0 && positions[pivot] > positions[pivot + 1]) pivot--;
    if (pivot < 0) return;
    let successor = n - 1;
    while (positions[successor] < positions[pivot]) successor--;
    swap(positions, pivot, successor);
    for (let i = pivot + 1, j = n - 1; i < j; i++, j--) swap(positions, i, j);
  }
}

function orderAt(index: number, n: number): number[] {
  const unused = firstPositions(n);
  const positions: number[] = [];
  let offset = index;
  while (unused.length > 0) {
    const perChoice = factorial(unused.length - 1);
    const within = offset % perChoice;
    positions.push(...unused.splice((offset - within) / perChoice, 1));
    offset = within;
  }
  return positions;
}

/**
 * Gives each order of the elements, in lexicographic order of positions.
 *
 * Cost: holds its whole input. Keeps count and positions.
 * @example
 * from('abc').pipe(permutations()).take(3).select((p) => p.join('')).toArray(); // => ['abc', 'acb', 'bac']
 * range(0, 15).pipe(permutations()).elementAt(1e12)[0]; // => 11
 */
export function permutations<T>(): Operator<T, T[]>;
export function permutations(size?: unknown): unknown {
  // Other libraries take a size, and to ignore one would give a wrong answer.
  if (size !== undefined) {
    const wanted = 'left out (choose the elements first, and permute each choice)';
    throw operatorTools('permutations').badArgument('a size', wanted, size);
  }
  return arranged('permutations', [], { count: factorial, all: orders, at: orderAt });
}
