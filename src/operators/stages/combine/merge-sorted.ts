import { Heads } from '../../../base/collections/heads';
import type { KeyOrder } from '../../../base/values/order';
import type { Call } from '../../../plan/call';
import type { Fact } from '../../../plan/fact';
import { foldCounts } from '../../../plan/measure';
import { endlessIfAny, type Plan, producer } from '../../../plan/node';
import type { Combination, Producer, Run } from '../../../plan/operator';
import { SideBySide } from '../../../plan/steps/side-by-side';
import { orderArg } from '../../arguments/callbacks';
import { badArgument } from '../../arguments/caller';
import { sourceArg } from '../../arguments/sources';

class MergeSorted<T> implements Producer<T> {
  constructor(
    private readonly plans: readonly Plan<T>[],
    private readonly order: KeyOrder,
  ) {}

  *generate(run: Run): Generator<T> {
    const sources = new SideBySide(this.plans.map((plan) => run.open(plan)));
    const heads = new Heads<T>(this.order);
    try {
      for (let source = 0; source < this.plans.length; source++) heads.add(source, sources.next(source));
      while (!heads.isEmpty) {
        yield heads.least;
        heads.replaceLeast(sources.next(heads.leastSource));
      }
    } catch (error) {
      throw sources.abandon(error);
    } finally {
      sources.close();
    }
  }

  readonly facts: Fact = endlessIfAny(this.plans);

  count(): number | undefined {
    return foldCounts(this.plans, (a, b) => a + b);
  }

  readonly combination: Combination = { order: this.order };
}

export function mergeSorted<T>(call: Call, input: Plan<T>, others: unknown, comparer: unknown): Plan<T> {
  if (!Array.isArray(others) || typeof others[0] === 'number') {
    throw badArgument(call, 'others', 'an array of sources', others);
  }
  const plans = [input, ...Array.from(others, (source) => sourceArg<T>(call, source))];
  const order = orderArg(call, comparer, false);
  return producer(call, new MergeSorted(plans, order), plans);
}
