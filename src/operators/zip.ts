import { selectorArg, sourceArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { viewOf } from '../plan/facts';
import { type Combiner, Fact, type PlanNode } from '../plan/node';
import { View } from '../plan/view';
import { NOTHING } from '../values/nothing';
import { combined, foldCounts } from './combine';
import { endlessIfAny } from './concat';
import { projected } from './select';

class Rows implements Combiner {
  wanted = 0;
  private row: unknown[] = [];
  private live: number;
  private readonly ended: boolean[] = [];

  /** It ends with the first source to end, or with the last if it has a `filler` for the others. */
  constructor(
    private readonly width: number,
    private readonly filler?: { value: unknown },
  ) {
    this.live = width;
  }

  accept(element: unknown): unknown {
    if (element !== NOTHING) {
      this.row.push(element);
    } else if (this.filler && --this.live > 0) {
      this.ended[this.wanted] = true;
    } else {
      this.wanted = -1;
      return NOTHING;
    }
    const { row, ended } = this;
    while (ended[row.length]) row.push(this.filler?.value);
    if (row.length < this.width) {
      this.wanted = row.length;
      return NOTHING;
    }
    this.row = [];
    while (ended[this.row.length]) this.row.push(this.filler?.value);
    this.wanted = this.row.length;
    return row;
  }
}

function rowsView(plans: readonly PlanNode[]): View | undefined {
  // Plain loops, since both recurse as deep as a chain is long.
  const views: View[] = [];
  let length = Infinity;
  for (let i = 0; i < plans.length; i++) {
    const view = viewOf(plans[i]);
    if (!view) return undefined;
    views.push(view);
    length = Math.min(length, view.length);
  }
  return new View(length, (position) => {
    const row = [];
    for (let i = 0; i < views.length; i++) row.push(views[i].at(position));
    return row.includes(NOTHING) ? NOTHING : row;
  });
}

function shortestRows(call: Call, plans: readonly PlanNode[]): PlanNode {
  return combined(call, plans, plans.every((plan) => plan.has(Fact.Endless)) ? Fact.Endless : Fact.None, {
    combiner: () => new Rows(plans.length),
    count: () => foldCounts(plans, Math.min),
    view: () => rowsView(plans),
  });
}

export function longestRows(call: Call, plans: readonly PlanNode[], filler?: unknown): PlanNode {
  return combined(call, plans, endlessIfAny(plans), {
    combiner: () => new Rows(plans.length, { value: filler }),
    count: () => foldCounts(plans, Math.max),
  });
}

/** The arguments are one or two sources, and then a result selector if the last is a function. */
function zipped(call: Call, input: PlanNode, rowsOf: (call: Call, plans: PlanNode[]) => PlanNode): PlanNode {
  const [second, third, fourth] = call.args;
  const hasThird = fourth !== undefined || (third !== undefined && typeof third !== 'function');
  const plans = [input, sourceArg(call, second)];
  if (hasThird) plans.push(sourceArg(call, third));
  const rows = rowsOf(call, plans);
  const selector = hasThird ? fourth : third;
  if (selector === undefined) return rows;
  const combine: (...row: unknown[]) => unknown = selectorArg(call, selector);
  return projected(call, rows, (row) => combine(...(row as unknown[])));
}

export function zip(call: Call, input: PlanNode): PlanNode {
  return zipped(call, input, shortestRows);
}

export function zipLongest(call: Call, input: PlanNode): PlanNode {
  return zipped(call, input, longestRows);
}
