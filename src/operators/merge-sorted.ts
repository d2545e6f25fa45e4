import { heapify, popLeast, sink } from '../collections/heap';
import { rowComparer } from '../collections/sorting';
import { badArgument, comparerArg, sourceArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import type { Combiner, PlanNode } from '../plan/node';
import { NOTHING } from '../values/nothing';
import { KeyOrder } from '../values/order';
import { combined, foldCounts } from './combine';
import { endlessIfAny } from './concat';

function merge(width: number, order: KeyOrder): Combiner {
  const heads: unknown[] = [];
  const keys: unknown[] = [];
  const compare = rowComparer([{ order, keys }]);
  /** The sources that have a head. It becomes a heap once every source has been asked. */
  const live: number[] = [];
  let asked = 0;
  const combiner = {
    wanted: 0,
    accept(element: unknown): unknown {
      const { wanted } = combiner;
      if (element !== NOTHING) keys[wanted] = order.prepare((heads[wanted] = element));
      if (asked < width) {
        if (element !== NOTHING) live.push(wanted);
        if ((combiner.wanted = ++asked) < width) return NOTHING;
        heapify(live, compare);
      } else if (element !== NOTHING) {
        sink(live, compare, wanted);
      } else {
        popLeast(live, compare);
      }
      combiner.wanted = live[0] ?? -1;
      return live.length > 0 ? heads[live[0]] : NOTHING;
    },
  };
  return combiner;
}

export function mergeSorted(call: Call, input: PlanNode, others: unknown, comparer: unknown): PlanNode {
  if (!Array.isArray(others) || typeof others[0] === 'number') {
    throw badArgument(call, 'others', 'an array of sources', others);
  }
  const plans = [input, ...Array.from(others, (source) => sourceArg(call, source))];
  const order = new KeyOrder(call.name, comparerArg(call, comparer), false);
  return combined(call, plans, endlessIfAny(plans), {
    combiner: () => merge(plans.length, order),
    count: () => foldCounts(plans, (a, b) => a + b),
  });
}
