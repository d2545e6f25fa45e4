import type { Maybe } from '../../base/values/kinds';
import { flagArg } from '../../operators/arguments/aggregators';
import { awaitedArg } from '../../operators/arguments/callbacks';
import { refuseExtraArguments } from '../../operators/arguments/extra';
import { checkGap } from '../../operators/reports/checks';
import type { Accumulator, Aggregator } from '../../operators/reports/types';
import type { KeySelector } from '../../plan/callbacks';
import { labelled } from './labelled';
import { Moments } from './moments';
import type { VarianceOptions } from './types';

interface Point {
  readonly x: unknown;
  readonly y: unknown;
}

/** The moments of the points that have both numbers. */
abstract class JointMoments implements Accumulator<unknown, number | undefined, Point> {
  protected readonly xs = new Moments();
  protected readonly ys = new Moments();
  /** The sum of the products of each point's two distances from the means. */
  protected products = 0;

  constructor(private readonly name: string) {}

  add({ x, y }: Point): void {
    if (typeof x !== 'number') checkGap(this.name, x);
    if (typeof y !== 'number') checkGap(this.name, y);
    if (typeof x !== 'number' || typeof y !== 'number') return;
    const { xs, ys } = this;
    const weight = xs.count / (xs.count + 1);
    this.products += weight * xs.include(x) * ys.include(y);
  }

  merge(later: JointMoments): void {
    const { xs, ys } = this;
    if (later.xs.count === 0) return;
    const weight = (xs.count * later.xs.count) / (xs.count + later.xs.count);
    this.products += later.products + weight * xs.merge(later.xs) * ys.merge(later.ys);
  }

  abstract result(): number | undefined;
}

class Covariance extends JointMoments {
  constructor(private readonly isPopulation: boolean) {
    super('covariance');
  }

  result(): number | undefined {
    return this.xs.perDegree(this.products, this.isPopulation);
  }
}

class Correlation extends JointMoments {
  result(): number | undefined {
    const { xs, ys } = this;
    if (xs.count < 2 || xs.squares === 0 || ys.squares === 0) return undefined;
    // One root is more exact, and two survive a product that overflows or vanishes.
    const root = Math.sqrt(xs.squares * ys.squares);
    const scale = root > 1e-150 && root < Infinity ? root : Math.sqrt(xs.squares) * Math.sqrt(ys.squares);
    // Rounding can pass the ends.
    return Math.max(-1, Math.min(1, this.products / scale));
  }
}

function pointSelector(name: string, x: unknown, y: unknown): (element: unknown) => Point {
  const xOf = awaitedArg(name, x, 'the first selector');
  const yOf = awaitedArg(name, y, 'the second selector');
  return (element) => ({ x: xOf(element), y: yOf(element) });
}

/**
 * Gives the covariance of a sample, over the elements that have both numbers, or `undefined` for fewer than two.
 * With `{ population: true }` it gives that of a population, for which one is enough.
 *
 * Cost: holds nine numbers.
 * @example
 * from([[1, 10], [3, 30], [5, null]]).summarize(covariance((p) => p[0], (p) => p[1])); // => 20
 */
export function covariance<T>(
  x: KeySelector<T, Maybe<number>>,
  y: KeySelector<T, Maybe<number>>,
  options?: VarianceOptions,
): Aggregator<T, number | undefined>;
export function covariance(x: unknown, y: unknown, options?: unknown, ...extra: unknown[]): unknown {
  refuseExtraArguments('covariance', 'covariance(x, y, { population })', extra);
  const select = pointSelector('covariance', x, y);
  const isPopulation = flagArg('covariance', options, 'population');
  return labelled('covariance', [x, y, options], { select, start: () => new Covariance(isPopulation) });
}

/**
 * Gives Pearson's correlation, from -1 to 1, over the elements that have both numbers, or `undefined` unless both vary.
 *
 * Cost: holds nine numbers.
 * @example
 * from([[1, 30], [3, 10]]).summarize(correlation((p) => p[0], (p) => p[1])); // => -1
 */
export function correlation<T>(
  x: KeySelector<T, Maybe<number>>,
  y: KeySelector<T, Maybe<number>>,
): Aggregator<T, number | undefined>;
export function correlation(x: unknown, y: unknown, ...extra: unknown[]): unknown {
  refuseExtraArguments('correlation', 'correlation(x, y)', extra);
  const select = pointSelector('correlation', x, y);
  return labelled('correlation', [x, y], { select, start: () => new Correlation('correlation') });
}
