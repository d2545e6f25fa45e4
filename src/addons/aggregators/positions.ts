import { RingBuffer } from '../../base/collections/ring-buffer';
import type { Callback } from '../../base/values/kinds';
import { checkRoom } from '../../base/values/limits';
import { afterFirst } from '../../operators/arguments/aggregators';
import { awaitedArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { wholeNumberArg } from '../../operators/arguments/numbers';
import type { ColumnState, WindowColumn } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';

class RowNumber implements ColumnState<unknown, number> {
  private counted = 0;

  advance(): number {
    return ++this.counted;
  }
}

class Tiles implements ColumnState<unknown, number> {
  private counted = 0;

  constructor(private readonly tiles: number) {}

  advance(): undefined {
    this.counted++;
  }

  finalValues(): number[] {
    const { counted, tiles } = this;
    const values: number[] = [];
    for (let tile = 1; values.length < counted; tile++) {
      const size = Math.floor(counted / tiles) + (tile <= counted % tiles ? 1 : 0);
      for (let i = 0; i < size; i++) values.push(tile);
    }
    return values;
  }
}

/** The checked arguments of `lag` or `lead`. */
interface Shift {
  readonly select: Callback;
  readonly offset: number;
  readonly fallback: unknown;
}

class Lag implements ColumnState<unknown, unknown> {
  private readonly earlier = new RingBuffer<unknown>(Infinity);

  constructor(private readonly shift: Shift) {}

  advance(row: unknown): unknown {
    const { earlier } = this;
    const { select, offset, fallback } = this.shift;
    checkRoom('lag', earlier.length);
    earlier.push(select(row));
    return earlier.length > offset ? earlier.shift() : fallback;
  }
}

class Lead implements ColumnState<unknown, unknown> {
  private counted = 0;

  constructor(private readonly shift: Shift) {}

  advance(row: unknown): unknown {
    const { select } = this.shift;
    this.counted++;
    return select(row);
  }

  finalValues(): unknown[] {
    const { offset, fallback } = this.shift;
    return new Array<unknown>(Math.min(offset, this.counted)).fill(fallback);
  }
}

function shiftArgs(name: string, args: readonly unknown[]): Shift {
  const [selector, offset = 1, fallback] = args;
  refuseExtraArguments(name, `${name}(selector, offset, fallback)`, args.slice(3));
  return { select: awaitedArg(name, selector), offset: wholeNumberArg(name, offset, 'the offset', 0), fallback };
}

/**
 * Numbers the rows of each partition from 1.
 *
 * Cost: streams.
 * @example
 * from('ab').annotate({ n: rowNumber() }).toArray(); // => [{ row: 'a', n: 1 }, { row: 'b', n: 2 }]
 */
export function rowNumber(): WindowColumn<unknown, number>;
export function rowNumber(...args: unknown[]): WindowColumn<unknown, number> {
  refuseExtraArguments('rowNumber', 'rowNumber(), after an orderBy() if the rows need sorting', [
    args[0],
    ...afterFirst(args[0], args.slice(1)),
  ]);
  return labelled('rowNumber', args, { lookahead: 0, open: () => new RowNumber() });
}

/**
 * Cuts each partition, in its order, into `tiles` runs of rows, and gives the number of a row's run from 1. The first runs take one row more if any are left over.
 *
 * Cost: holds every row.
 * @example
 * from('abcde').annotate({ half: ntile(2) }).select((r) => r.half).toArray(); // => [1, 1, 1, 2, 2]
 */
export function ntile(tiles: number): WindowColumn<unknown, number>;
export function ntile(...args: unknown[]): WindowColumn<unknown, number> {
  refuseExtraArguments('ntile', 'ntile(tiles), after an orderBy() if the rows need sorting', args.slice(1));
  const tiles = wholeNumberArg('ntile', args[0], 'the number of tiles', 1);
  return labelled('ntile', args, { lookahead: Infinity, open: () => new Tiles(tiles) });
}

/**
 * Gives the value of the row `offset` places earlier in the partition, by default 1. If there is no such row it gives `fallback`, or `undefined`.
 *
 * Cost: streams, and holds `offset` values for each partition.
 * @example
 * from([5, 7]).annotate({ before: lag((n) => n) }).last(); // => { row: 7, before: 5 }
 * from([5, 7]).annotate({ before: lag((n) => n, 1, 0) }).first(); // => { row: 5, before: 0 }
 */
export function lag<T, V, F>(
  selector: KeySelector<T, V>,
  offset: number | undefined,
  fallback: F,
): WindowColumn<T, V | F>;
export function lag<T, V>(selector: KeySelector<T, V>, offset?: number): WindowColumn<T, V | undefined>;
export function lag(...args: unknown[]): WindowColumn<unknown, unknown> {
  const shift = shiftArgs('lag', args);
  return labelled('lag', args, { lookahead: 0, holds: shift.offset, open: () => new Lag(shift) });
}

/**
 * Gives the value of the row `offset` places later in the partition, by default 1. If there is no such row it gives `fallback`, or `undefined`.
 *
 * Cost: holds a row, and all after it, until that later row has come.
 * @example
 * from([5, 7]).annotate({ after: lead((n) => n) }).first(); // => { row: 5, after: 7 }
 * from([5, 7]).annotate({ after: lead((n) => n, 1, 0) }).last(); // => { row: 7, after: 0 }
 */
export function lead<T, V, F>(
  selector: KeySelector<T, V>,
  offset: number | undefined,
  fallback: F,
): WindowColumn<T, V | F>;
export function lead<T, V>(selector: KeySelector<T, V>, offset?: number): WindowColumn<T, V | undefined>;
export function lead(...args: unknown[]): WindowColumn<unknown, unknown> {
  const shift = shiftArgs('lead', args);
  return labelled('lead', args, { lookahead: shift.offset, open: () => new Lead(shift) });
}
