import { keyArg, orderArg } from '../arguments/callbacks';
import { checkDirection } from '../arguments/options';
import { sortElements } from '../collections/sorting';
import type { KeySelector } from '../plan/callbacks';
import { refusePromise } from '../reports/checks';
import type { ColumnState, WindowColumn } from '../reports/types';
import type { Callback } from '../values/kinds';
import type { Comparer, KeyOrder } from '../values/order';

type RankName = 'rank' | 'denseRank';

class Ranking implements ColumnState<unknown, number> {
  private readonly keys: unknown[] = [];

  constructor(
    private readonly name: RankName,
    private readonly select: Callback,
    private readonly order: KeyOrder,
  ) {}

  advance(row: unknown): undefined {
    const { select } = this;
    const key = select(row);
    refusePromise(this.name, key);
    this.keys.push(this.order.prepare(key));
  }

  finalValues(): number[] {
    const { keys, order } = this;
    const positions = keys.map((_, position) => position);
    const sorted = sortElements(positions, [{ order, keys }]) as number[];
    const ranks = keys.map(() => 0);
    let current = 0;
    sorted.forEach((position, place) => {
      const isTie = place > 0 && order.compare(keys[sorted[place - 1]], keys[position]) === 0;
      if (!isTie) current = this.name === 'denseRank' ? current + 1 : place + 1;
      ranks[position] = current;
    });
    return ranks;
  }
}

function ranking(name: RankName, key: unknown, direction: unknown, comparer: unknown): WindowColumn<unknown, number> {
  const select = keyArg(name, key);
  checkDirection(name, direction);
  const order = orderArg(name, comparer, direction === 'desc');
  return { lookahead: Infinity, open: () => new Ranking(name, select, order) };
}

/**
 * Gives a row's place in its partition as sorted by a key, from 1, where ties share a place and leave a gap after it.
 *
 * Cost: holds every row, and sorts each partition.
 * @example
 * from([7, 9, 9]).annotate({ place: rank((n) => n, 'desc') }).select((r) => r.place).toArray(); // => [3, 1, 1]
 */
export function rank<T, K>(
  key: KeySelector<T, K>,
  direction: 'asc' | 'desc' = 'asc',
  comparer?: Comparer<K>,
): WindowColumn<T, number> {
  return ranking('rank', key, direction, comparer);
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
  direction: 'asc' | 'desc' = 'asc',
  comparer?: Comparer<K>,
): WindowColumn<T, number> {
  return ranking('denseRank', key, direction, comparer);
}
