import type { Maybe } from '../../base/values/kinds';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { aggregatorArg } from '../../operators/arguments/reports';
import { frameArg } from '../../operators/arguments/windows';
import type { Aggregator, WindowColumn } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';
import { WindowByKey, WindowWithTies } from './moving-by-key';
import { WindowByRows } from './moving-by-rows';

/** What `moving` can measure by: a number, a bigint, or an instant that gives milliseconds, such as a Date. */
export type MovingKey =
  bigint | { valueOf(): number } | { toMillis(): number } | { readonly epochMilliseconds: number };

/** The window of a `moving`, around each row. */
export interface MovingOptions<T, Distance extends number | bigint = number> {
  /** Measures the window in this key, and not in rows. Keys must ascend in each partition, and ties share a window. */
  readonly by?: KeySelector<T, Maybe<MovingKey>> | undefined;
  /** How far back the window reaches, inclusive: `Infinity` for the start of the partition. */
  readonly preceding: Distance;
  /** How far ahead it reaches, inclusive: by default 0, and `Infinity` for the end of the partition. With -1 it ends one before its row. */
  readonly following?: Distance | undefined;
  /** With `by`: `false` ends the window at the row itself, and not at the last row with its key, so that no row waits. */
  readonly ties?: boolean | undefined;
  /** A window of fewer rows gives `undefined`. Rows count whether or not their values are null. */
  readonly minRows?: number | undefined;
}

/**
 * Aggregates a window around each row in its partition: the latest `rows` rows, or as far as the options say, in rows or by a key such as a time.
 *
 * Cost: streams, and holds a window for each partition. A row waits, with all after it, until its window is complete. Amortized O(1) a row for a count, sum, average, min or max, O(log n) for a percentile of n rows, and O(n) for an aggregator that can neither merge nor slide.
 * @example
 * from([2, 4, 8]).annotate({ trend: moving(2, average()) }).select((r) => r.trend).toArray(); // => [2, 3, 6]
 * from([2, 4, 8]).annotate({ near: moving({ preceding: 1, following: 1 }, sum()) }).select((r) => r.near).toArray(); // => [6, 14, 12]
 * from([2, 4, 8]).annotate({ before: moving({ preceding: 2, following: -1 }, sum()) }).select((r) => r.before).toArray(); // => [0, 2, 6]
 * from([1, 3, 3, 9]).annotate({ n: moving({ by: (t) => t, preceding: 5 }, count()) }).select((r) => r.n).toArray(); // => [1, 3, 3, 1]
 */
export function moving<T, R>(rows: number, aggregator: Aggregator<T, R>): WindowColumn<T, R>;
export function moving<T, R>(
  options: MovingOptions<T, number | bigint> & { readonly minRows?: undefined },
  aggregator: Aggregator<T, R>,
): WindowColumn<T, R>;
export function moving<T, R>(
  options: MovingOptions<T, number | bigint>,
  aggregator: Aggregator<T, R>,
): WindowColumn<T, R | undefined>;
export function moving(...args: unknown[]): WindowColumn<unknown, unknown> {
  const frame = frameArg('moving', args[0]);
  const aggregator = aggregatorArg('moving', args[1]);
  const { by, preceding, following } = frame;
  const usage = `moving({ ${by ? 'by, ' : ''}preceding: ${preceding}, following, minRows }, aggregator)`;
  refuseExtraArguments('moving', usage, args.slice(2));
  if (by === undefined) {
    const lookahead = following < 0 ? 0 : following;
    const holds = preceding === Infinity ? (aggregator.holds ?? 0) : preceding + 1 + lookahead;
    return labelled('moving', args, { lookahead, holds, open: () => new WindowByRows(frame, aggregator) });
  }
  const lookahead = following === Infinity ? Infinity : Number(frame.ties);
  const Window = frame.ties ? WindowWithTies : WindowByKey;
  return labelled('moving', args, { lookahead, open: () => new Window(frame, aggregator) });
}
