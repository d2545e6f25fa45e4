import { awaitedArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { refusePromise } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import { copyOfTotal } from './copy';
import { labelled } from './labelled';

class Fold<T, A> implements Accumulator<T, A> {
  private total: A;
  /** Whether `result` has given the total away since the last element. */
  private isShared = false;

  constructor(
    private seed: A,
    private readonly accumulate: (total: A, element: T) => A,
  ) {
    refusePromise('fold', seed);
    this.total = seed;
  }

  add(_value: unknown, element: T): void {
    if (this.isShared) this.unshare();
    const { accumulate } = this;
    this.total = accumulate(this.total, element);
    refusePromise('fold', this.total);
  }

  result(): A {
    this.isShared = true;
    return this.total;
  }

  /** A total that is still the seed is being changed in place, which an earlier row of `running` must not see. */
  private unshare(): void {
    this.isShared = false;
    if (this.total !== this.seed) return;
    this.seed = copyOfTotal(this.seed) as A;
    this.total = this.seed;
  }
}

/**
 * Folds the elements into a total, from a seed that is made anew for each run, group or window.
 *
 * Cost: holds the total. Under `running`, a seed that is changed in place is copied for each row.
 * @example
 * from([2, 3, 4]).summarize(fold(() => 1, (product, n) => product * n)); // => 24
 */
export function fold<T, A>(makeSeed: () => A, accumulator: (total: A, element: T) => A): Aggregator<T, A>;
export function fold<T, A>(
  makeSeed: () => A,
  accumulator: (total: A, element: T) => A,
  ...extra: unknown[]
): Aggregator<T, A> {
  refuseExtraArguments('fold', 'fold(makeSeed, accumulator)', extra);
  awaitedArg('fold', makeSeed, 'the maker of the seed, such as () => 0,');
  awaitedArg('fold', accumulator, 'the accumulator');
  return labelled('fold', [makeSeed, accumulator], {
    select: undefined,
    start: () => new Fold(makeSeed(), accumulator),
  });
}
