import { Heap } from '../collections/heap';
import { badArgument, comparerArg, sourceArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import type { Combiner, PlanNode } from '../plan/node';
import { NOTHING } from '../values/nothing';
import { KeyOrder } from '../values/order';
import { combined, foldCounts } from './combine';
import { endlessIfAny } from './concat';

class Merge implements Combiner {
  wanted = 0;
  private readonly heads: unknown[] = [];
  private readonly keys: unknown[] = [];
  /** The sources that have a head. It becomes a heap once every source has been asked. */
  private readonly live: number[] = [];
  private heap: Heap | undefined;

  constructor(
    private readonly width: number,
    private readonly order: KeyOrder,
  ) {}

  accept(element: unknown): unknown {
    const { wanted, keys, order, heap } = this;
    if (element === NOTHING) {
      heap?.pop();
    } else {
      this.heads[wanted] = element;
      keys[wanted] = order.prepare(element);
      if (heap) heap.replaceTop(wanted);
      else this.live.push(wanted);
    }
    if (!heap && ++this.wanted < this.width) return NOTHING;
    this.heap ??= new Heap(this.live, (a, b) => order.compare(keys[a], keys[b]) || a - b);
    this.wanted = this.live[0] ?? -1;
    return this.wanted < 0 ? NOTHING : this.heads[this.wanted];
  }
}

export function mergeSorted(call: Call, input: PlanNode, others: unknown, comparer: unknown): PlanNode {
  if (!Array.isArray(others) || typeof others[0] === 'number') {
    throw badArgument(call, 'others', 'an array of sources, such as [second, third]', others);
  }
  const plans = [input].concat(Array.from(others, (source) => sourceArg(call, source)));
  const order = new KeyOrder(call.name, comparerArg(call, comparer), false);
  return combined(call, plans, endlessIfAny(plans), {
    combiner: () => new Merge(plans.length, order),
    count: () => foldCounts(plans, (a, b) => a + b),
  });
}
