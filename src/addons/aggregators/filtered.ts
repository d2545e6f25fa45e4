import { RingBuffer } from '../../base/collections/ring-buffer';
import type { Callback } from '../../base/values/kinds';
import { awaitedArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { aggregatorArg } from '../../operators/arguments/reports';
import { type AnyAccumulator, refusePromise, startChecked } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';
import { canSlide, type SlidingAccumulator, startSlidingChecked } from './sliding';

class Filter<Matches extends AnyAccumulator = AnyAccumulator> implements Accumulator<unknown, unknown> {
  constructor(
    protected readonly select: Callback | undefined,
    protected readonly matches: Matches,
  ) {}

  add(passes: unknown, element: unknown): void {
    if (!passes) return;
    refusePromise('filtered', passes);
    const { select } = this;
    this.matches.add(select === undefined ? element : select(element), element);
  }

  result(): unknown {
    return this.matches.result();
  }
}

class MergingFilter extends Filter {
  merge(later: MergingFilter): void {
    this.matches.merge?.(later.matches);
  }
}

class SlidingFilter extends Filter<SlidingAccumulator> implements SlidingAccumulator {
  private readonly passed = new RingBuffer<boolean>(Infinity);

  override add(passes: unknown, element: unknown): void {
    super.add(passes, element);
    this.passed.push(Boolean(passes));
  }

  removeOldest(): void {
    if (this.passed.shift()) this.matches.removeOldest();
  }
}

class FilterThatCanSlide extends Filter {
  startSliding(): SlidingAccumulator {
    return new SlidingFilter(this.select, startSlidingChecked('filtered', this.matches));
  }
}

/**
 * Gives an aggregator only the elements that pass a test, as SQL's FILTER does.
 *
 * Cost: that of the aggregator, whose callbacks see no other element.
 * @example
 * from([1, 2, 3]).summarize(filtered((n) => n > 1, sum())); // => 5
 */
export function filtered<T, R>(predicate: KeySelector<T, unknown>, aggregator: Aggregator<T, R>): Aggregator<T, R>;
export function filtered(predicate: unknown, aggregator: unknown, ...extra: unknown[]): Aggregator<unknown, unknown> {
  refuseExtraArguments('filtered', 'filtered(predicate, aggregator)', extra);
  const select = awaitedArg('filtered', predicate, 'the predicate');
  const checked = aggregatorArg('filtered', aggregator);
  const start = (): Filter => {
    const matches = startChecked('filtered', checked);
    if (matches.merge) return new MergingFilter(checked.select, matches);
    return canSlide(matches) ? new FilterThatCanSlide(checked.select, matches) : new Filter(checked.select, matches);
  };
  return labelled('filtered', [predicate, aggregator], { select, start });
}
