import { sortElements } from '../../base/collections/sorting';
import type { Callback } from '../../base/values/kinds';
import type { Comparer, KeyOrder } from '../../base/values/order';
import { keyArg } from '../../operators/arguments/callbacks';
import { rankOrderArg } from '../../operators/arguments/windows';
import { refusePromise } from '../../operators/reports/checks';
import type { ColumnState, WindowColumn } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import type { NullsPlaced, OrderOptions } from '../../query/types';
import { labelled } from './labelled';

/** Where the rows that tie on one key stand in their sorted partition. */
interface Standing {
  readonly rowsBefore: number;
  readonly keysBefore: number;
  readonly tied: number;
  readonly total: number;
}

type Score = (standing: Standing) => number;

class Ranking implements ColumnState<unknown, number> {
  private readonly keys: unknown[] = [];

  constructor(
    private readonly name: string,
    private readonly select: Callback,
    private readonly order: KeyOrder,
    private readonly score: Score,
  ) {}

  advance(row: unknown): undefined {
    const { select } = this;
    const key = select(row);
    refusePromise(this.name, key);
    this.keys.push(this.order.prepare(key));
  }

  finalValues(): number[] {
    const { keys, order } = this;
    const total = keys.length;
    const positions = keys.map((_, position) => position);
    const sorted = sortElements(positions, [{ order, keys }]) as number[];
    const scores = keys.map(() => 0);
    for (let place = 0, keysBefore = 0; place < total; keysBefore++) {
      let end = place + 1;
      while (end < total && order.compare(keys[sorted[end - 1]], keys[sorted[end]]) === 0) end++;
      const score = this.score({ rowsBefore: place, keysBefore, tied: end - place, total });
      while (place < end) scores[sorted[place++]] = score;
    }
    return scores;
  }
}

function ranking(name: string, args: readonly unknown[], score: Score): WindowColumn<unknown, number> {
  const select = keyArg(name, args[0]);
  const order = rankOrderArg(name, args);
  return labelled(name, args, { lookahead: Infinity, open: () => new Ranking(name, select, order, score) });
}

/**
 * Gives a row's place in its partition as sorted by a key, from 1, where ties share a place and leave a gap after it.
 *
 * Cost: holds every row, and sorts each partition.
 * @example
 * from([7, 9, 9]).annotate({ place: rank((n) => n, 'desc') }).select((r) => r.place).toArray(); // => [3, 1, 1]
 * from([null, 7]).annotate({ place: rank((n) => n, { nulls: 'last' }) }).select((r) => r.place).toArray(); // => [2, 1]
 */
export function rank<T, K>(
  key: KeySelector<T, K>,
  direction?: 'asc' | 'desc',
  comparer?: Comparer<K>,
): WindowColumn<T, number>;
export function rank<T, K>(key: KeySelector<T, K>, options: NullsPlaced<K>): WindowColumn<T, number>;
export function rank<T, K>(key: KeySelector<T, K>, options: OrderOptions<K>): WindowColumn<T, number>;
export function rank(...args: unknown[]): WindowColumn<unknown, number> {
  return ranking('rank', args, ({ rowsBefore }) => rowsBefore + 1);
}

/**
 * Gives a row's place in its partition as sorted by a key, from 1, where ties share a place and leave no gap.
 *
 * Cost: holds every row, and sorts each partition.
 * @example
 * from([7, 9, 9]).annotate({ place: denseRank((n) => n, 'desc') }).select((r) => r.place).toArray(); // => [2, 1, 1]
 */
export function denseRank<T, K>(
  key: KeySelector<T, K>,
  direction?: 'asc' | 'desc',
  comparer?: Comparer<K>,
): WindowColumn<T, number>;
export function denseRank<T, K>(key: KeySelector<T, K>, options: NullsPlaced<K>): WindowColumn<T, number>;
export function denseRank<T, K>(key: KeySelector<T, K>, options: OrderOptions<K>): WindowColumn<T, number>;
export function denseRank(...args: unknown[]): WindowColumn<unknown, number> {
  return ranking('denseRank', args, ({ keysBefore }) => keysBefore + 1);
}

/**
 * Gives the share of the other rows of its partition that sort before a row by a key, from 0 to 1. A row alone gets 0.
 *
 * Cost: holds every row, and sorts each partition.
 * @example
 * from([7, 9, 9]).annotate({ share: percentRank((n) => n) }).select((r) => r.share).toArray(); // => [0, 0.5, 0.5]
 */
export function percentRank<T, K>(
  key: KeySelector<T, K>,
  direction?: 'asc' | 'desc',
  comparer?: Comparer<K>,
): WindowColumn<T, number>;
export function percentRank<T, K>(key: KeySelector<T, K>, options: NullsPlaced<K>): WindowColumn<T, number>;
export function percentRank<T, K>(key: KeySelector<T, K>, options: OrderOptions<K>): WindowColumn<T, number>;
export function percentRank(...args: unknown[]): WindowColumn<unknown, number> {
  return ranking('percentRank', args, ({ rowsBefore, total }) => (total === 1 ? 0 : rowsBefore / (total - 1)));
}

/**
 * Gives the share of the rows of its partition that sort before a row by a key or tie with it, itself included.
 *
 * Cost: holds every row, and sorts each partition.
 * @example
 * from([7, 8, 8, 9]).annotate({ share: cumulativeDistribution((n) => n) }).select((r) => r.share).toArray(); // => [0.25, 0.75, 0.75, 1]
 */
export function cumulativeDistribution<T, K>(
  key: KeySelector<T, K>,
  direction?: 'asc' | 'desc',
  comparer?: Comparer<K>,
): WindowColumn<T, number>;
export function cumulativeDistribution<T, K>(key: KeySelector<T, K>, options: NullsPlaced<K>): WindowColumn<T, number>;
export function cumulativeDistribution<T, K>(key: KeySelector<T, K>, options: OrderOptions<K>): WindowColumn<T, number>;
export function cumulativeDistribution(...args: unknown[]): WindowColumn<unknown, number> {
  return ranking('cumulativeDistribution', args, ({ rowsBefore, tied, total }) => (rowsBefore + tied) / total);
}
