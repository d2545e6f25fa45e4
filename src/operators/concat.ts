import { sourceArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { countOf, viewOf } from '../plan/facts';
import { Fact, PlanNode } from '../plan/node';
import { View } from '../plan/view';

/** A query joined to itself again and again has too many parts to list. */
const MAX_LISTED_PARTS = 2 ** 20;

// Concatenations nest to any depth, so nothing here recurses.

function* partsOf(plan: PlanNode): Iterable<PlanNode> {
  // A trace shows elements pass through each call.
  if (plan.call.face.observer) return yield* plan.others as PlanNode[];
  const pending = [plan];
  for (let node; (node = pending.pop());) {
    if (!node.has(Fact.Concatenates)) yield node;
    else for (let i = (node.others as PlanNode[]).length; i-- > 0;) pending.push((node.others as PlanNode[])[i]);
  }
}

/** What `describe` makes of each part, unless it makes nothing of one. */
export function describeParts<T>(plan: PlanNode, describe: (part: PlanNode) => T | undefined): T[] | undefined {
  const described: T[] = [];
  for (const part of partsOf(plan)) {
    const description = describe(part);
    if (description === undefined || described.push(description) > MAX_LISTED_PARTS) return undefined;
  }
  return described;
}

/** Counts each node once, however many times it is joined in. */
function totalCount(plan: PlanNode): number | undefined {
  const counts = new Map<PlanNode, number>();
  const pending = [plan];
  for (let node; (node = pending.at(-1));) {
    const parts = node.has(Fact.Concatenates) ? node.others : undefined;
    const waiting = pending.length;
    for (const part of parts ?? []) if (!counts.has(part)) pending.push(part);
    if (pending.length > waiting) continue;
    const count = parts ? parts.reduce((sum, part) => sum + (counts.get(part) as number), 0) : countOf(node);
    if (count === undefined) return undefined;
    counts.set(node, count);
    pending.pop();
  }
  return counts.get(plan);
}

function joinedView(plan: PlanNode): View | undefined {
  const views = describeParts(plan, viewOf);
  if (!views) return undefined;
  let length = 0;
  const ends = views.map((view) => (length += view.length));
  return new View(length, (position) => {
    let low = 0;
    for (let high = ends.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (position < ends[middle]) high = middle;
      else low = middle + 1;
    }
    return views[low].at(position - (ends[low - 1] ?? 0));
  });
}

export function endlessIfAny(plans: readonly PlanNode[]): Fact {
  return plans.some((plan) => plan.has(Fact.Endless)) ? Fact.Endless : Fact.None;
}

export function concatenation(call: Call, plans: readonly PlanNode[]): PlanNode {
  const node: PlanNode = new PlanNode(
    call,
    undefined,
    Fact.Concatenates | endlessIfAny(plans),
    {
      *generate(_input, run) {
        for (const part of partsOf(node)) yield* run.open(part);
      },
      parts: () => partsOf(node),
      count: () => totalCount(node),
      view: () => joinedView(node),
    },
    plans,
  );
  return node;
}

export function concat(call: Call, input: PlanNode): PlanNode {
  return concatenation(call, [input].concat(call.args.map((source) => sourceArg(call, source))));
}

export function append(call: Call, input: PlanNode, element: unknown): PlanNode {
  return concatenation(call, [input, sourceArg(call, [element])]);
}

export function prepend(call: Call, input: PlanNode, element: unknown): PlanNode {
  return concatenation(call, [sourceArg(call, [element]), input]);
}
