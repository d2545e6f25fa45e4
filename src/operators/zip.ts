import { selectorArg, sourceArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { viewOf } from '../plan/facts';
import { type Combiner, Fact, type PlanNode } from '../plan/node';
import { View } from '../plan/view';
import { NOTHING } from '../values/nothing';
import { combined, foldCounts } from './combine';
import { endlessIfAny } from './concat';
import { projected } from './select';

/** It ends with the first source to end, or with the last if it has a filler for the others, in `fillers`. */
function rows(width: number, fillers?: [unknown]): Combiner {
  const ended: boolean[] = [];
  let live = width;
  let row: unknown[] = [];
  const combiner = {
    wanted: 0,
    accept(element: unknown): unknown {
      if (element !== NOTHING) {
        row.push(element);
      } else if (fillers && --live > 0) {
        ended[row.length] = true;
      } else {
        combiner.wanted = -1;
        return NOTHING;
      }
      let full: unknown = NOTHING;
      while (ended[row.length] || row.length === width) {
        if (row.length < width) {
          row.push(fillers?.[0]);
        } else {
          full = row;
          row = [];
        }
      }
      combiner.wanted = row.length;
      return full;
    },
  };
  return combiner;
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
    combiner: () => rows(plans.length),
    count: () => foldCounts(plans, Math.min),
    view: () => rowsView(plans),
  });
}

export function longestRows(call: Call, plans: readonly PlanNode[], filler?: unknown): PlanNode {
  return combined(call, plans, endlessIfAny(plans), {
    combiner: () => rows(plans.length, [filler]),
    count: () => foldCounts(plans, Math.max),
  });
}

/** The arguments are one or two sources, and then a result selector if the last is a function. */
function zipped(call: Call, input: PlanNode, rowsOf: (call: Call, plans: PlanNode[]) => PlanNode): PlanNode {
  const [second, third, fourth] = call.args;
  const hasThird = fourth !== undefined || (third !== undefined && typeof third !== 'function');
  const plans = [input, sourceArg(call, second)];
  if (hasThird) plans.push(sourceArg(call, third));
  const zippedRows = rowsOf(call, plans);
  const selector = hasThird ? fourth : third;
  if (selector === undefined) return zippedRows;
  const combine: (...row: unknown[]) => unknown = selectorArg(call, selector);
  return projected(call, zippedRows, (row) => combine(...(row as unknown[])));
}

export function zip(call: Call, input: PlanNode): PlanNode {
  return zipped(call, input, shortestRows);
}

export function zipLongest(call: Call, input: PlanNode): PlanNode {
  return zipped(call, input, longestRows);
}
