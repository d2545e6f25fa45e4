import { awaitedArg } from '../arguments/callbacks';
import { wholeNumberArg } from '../arguments/numbers';
import { RingBuffer } from '../collections/ring-buffer';
import type { KeySelector } from '../plan/callbacks';
import type { ColumnState, WindowColumn } from '../reports/types';
import { checkRoom } from '../values/limits';

class RowNumber implements ColumnState<unknown, number> {
  private counted = 0;

  advance(): number {
    return ++this.counted;
  }
}

class Lag<T, V> implements ColumnState<T, V> {
  private readonly earlier = new RingBuffer<V>(Infinity);

  constructor(
    private readonly select: KeySelector<T, V>,
    private readonly offset: number,
  ) {}

  advance(row: T): V | undefined {
    const { select, earlier } = this;
    checkRoom('lag', earlier.length);
    earlier.push(select(row));
    return earlier.length > this.offset ? earlier.shift() : undefined;
  }
}

/**
 * Numbers the rows of each partition from 1.
 *
 * Cost: streams.
 * @example
 * from('ab').annotate({ n: rowNumber() }).toArray(); // => [{ row: 'a', n: 1 }, { row: 'b', n: 2 }]
 */
export function rowNumber(): WindowColumn<unknown, number> {
  return { lookahead: 0, open: () => new RowNumber() };
}

/**
 * Gives the value of the row `offset` places earlier in the partition, or `undefined` if there is none.
 *
 * Cost: streams, and holds `offset` values for each partition.
 * @example
 * from([5, 7]).annotate({ before: lag((n) => n) }).last(); // => { row: 7, before: 5 }
 */
export function lag<T, V>(selector: KeySelector<T, V>, offset: number = 1): WindowColumn<T, V | undefined> {
  awaitedArg('lag', selector);
  wholeNumberArg('lag', offset, 'the offset', 0);
  return { lookahead: 0, open: () => new Lag(selector, offset) };
}

/**
 * Gives the value of the row `offset` places later in the partition, or `undefined` if there is none.
 *
 * Cost: holds a row, and all after it, until that later row has come.
 * @example
 * from([5, 7]).annotate({ after: lead((n) => n) }).first(); // => { row: 5, after: 7 }
 */
export function lead<T, V>(selector: KeySelector<T, V>, offset: number = 1): WindowColumn<T, V | undefined> {
  awaitedArg('lead', selector);
  wholeNumberArg('lead', offset, 'the offset', 0);
  const stateless: ColumnState<T, V> = { advance: (row) => selector(row) };
  return { lookahead: offset, open: () => stateless };
}
