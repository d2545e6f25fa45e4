import { isNothing, NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { foldCounts, viewOf } from '../../../plan/measure';
import { endlessIfAny, type Plan, producer } from '../../../plan/node';
import type { Combination, Producer, Run } from '../../../plan/operator';
import { SideBySide } from '../../../plan/steps/side-by-side';
import { View } from '../../../plan/view';
import { selectorArg } from '../../arguments/callbacks';
import { sourceArg } from '../../arguments/sources';
import { selectUnchecked } from '../project/select';

// Plain loops, since all of this recurses as deep as a chain is long.

class Zip<T> implements Producer<T[]> {
  constructor(private readonly plans: readonly Plan<T>[]) {}

  *generate(run: Run): Generator<T[]> {
    const sources = new SideBySide(this.plans.map((plan) => run.open(plan)));
    try {
      for (;;) {
        const row: T[] = [];
        while (row.length < this.plans.length) {
          const element = sources.next(row.length);
          if (element === NOTHING) return;
          row.push(element);
        }
        yield row;
      }
    } catch (error) {
      throw sources.abandon(error);
    } finally {
      sources.close();
    }
  }

  get facts(): Fact {
    const endless = this.plans.every((plan) => plan.isEndless) ? Fact.NeverEnds : Fact.None;
    return endless | Fact.PicksByPosition;
  }

  count(): number | undefined {
    return foldCounts(this.plans, Math.min);
  }

  view(): View<T[]> | undefined {
    const views: View<T>[] = [];
    let length = Infinity;
    for (let i = 0; i < this.plans.length; i++) {
      const view = viewOf(this.plans[i]);
      if (!view) return undefined;
      views.push(view);
      length = Math.min(length, view.length);
    }
    return new View<T[]>(length, (position) => {
      const row = new Array<T>(views.length);
      for (let i = 0; i < views.length; i++) {
        const element = views[i].at(position);
        if (isNothing(element)) return NOTHING;
        row[i] = element;
      }
      return row;
    });
  }

  readonly combination: Combination = {};
}

class ZipLongest<T, F> implements Producer<(T | F)[]> {
  constructor(
    private readonly plans: readonly Plan<T>[],
    private readonly filler: F,
  ) {}

  *generate(run: Run): Generator<(T | F)[]> {
    const sources = new SideBySide(this.plans.map((plan) => run.open(plan)));
    try {
      for (;;) {
        const row: (T | Nothing)[] = [];
        while (row.length < this.plans.length) row.push(sources.next(row.length));
        if (row.every(isNothing)) return;
        yield row.map((element) => (isNothing(element) ? this.filler : element));
      }
    } catch (error) {
      throw sources.abandon(error);
    } finally {
      sources.close();
    }
  }

  readonly facts: Fact = endlessIfAny(this.plans);

  count(): number | undefined {
    return foldCounts(this.plans, Math.max);
  }

  readonly combination: Combination = { padding: { filler: this.filler } };
}

function shortestRows<T>(call: Call, plans: readonly Plan<T>[]): Plan<T[]> {
  return producer(call, new Zip(plans), plans);
}

export function longestRows<T, F>(call: Call, plans: readonly Plan<T>[], filler?: F): Plan<(T | F | undefined)[]> {
  return producer(call, new ZipLongest(plans, filler), plans);
}

/** The arguments are one or two sources, and then a result selector if the last is a function. */
function zipped(call: Call, input: Plan, rowsOf: (call: Call, plans: Plan[]) => Plan<unknown[]>): Plan {
  const [second, third, fourth] = call.args;
  const hasThird = fourth !== undefined || (third !== undefined && typeof third !== 'function');
  const plans = [input, sourceArg(call, second)];
  if (hasThird) plans.push(sourceArg(call, third));
  const rows = rowsOf(call, plans);
  const selector = hasThird ? fourth : third;
  if (selector === undefined) return rows;
  const combine = selectorArg<(...row: unknown[]) => unknown>(call, selector);
  return selectUnchecked(call, rows, (row) => combine(...row));
}

export function zip(call: Call, input: Plan): Plan {
  return zipped(call, input, shortestRows);
}

export function zipLongest(call: Call, input: Plan): Plan {
  return zipped(call, input, longestRows);
}
