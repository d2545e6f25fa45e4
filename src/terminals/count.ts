import { take } from '../operators/take';
import { whereIfGiven } from '../operators/where';
import { badArgument, lengthArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { countOf } from '../plan/facts';
import { Fact, PlanNode } from '../plan/node';
import { Does, step, type Tally } from '../plan/step';

function counted(call: Call, input: PlanNode, fromCount: (count: number) => unknown): PlanNode {
  const tally: Tally = { total: 0, count: 0 };
  return new PlanNode(call, input, Fact.Drains | Fact.Counts | Fact.InvitesRules, {
    steps: () => step(undefined, undefined, Does.Count, tally),
    outcome: () => fromCount(tally.count),
    fromCount,
  });
}

export function count(call: Call, input: PlanNode, predicate: unknown): PlanNode {
  return counted(call, whereIfGiven(call, input, predicate), (total) => total);
}

export function tryGetCount(call: Call, input: PlanNode): PlanNode {
  const outcome = (): unknown => {
    const known = countOf(input);
    return Number.isSafeInteger(known) && !input.has(Fact.AsWritten) ? known : undefined;
  };
  return new PlanNode(call, undefined, Fact.None, { outcome, covers: input });
}

/** Reads no further than the element that settles the answer. */
function countsWithin(call: Call, input: PlanNode, min: number, max: number, predicate: unknown): PlanNode {
  const enough = take(call, whereIfGiven(call, input, predicate), max === Infinity ? min : max + 1);
  return counted(call, enough, (total) => total >= min && total <= max);
}

export function any(call: Call, input: PlanNode, predicate: unknown): PlanNode {
  return countsWithin(call, input, 1, Infinity, predicate);
}

export function atLeast(call: Call, input: PlanNode, min: unknown, predicate: unknown): PlanNode {
  return countsWithin(call, input, lengthArg(call, min, 'the count'), Infinity, predicate);
}

export function atMost(call: Call, input: PlanNode, max: unknown, predicate: unknown): PlanNode {
  return countsWithin(call, input, 0, lengthArg(call, max, 'the count'), predicate);
}

export function exactly(call: Call, input: PlanNode, given: unknown, predicate: unknown): PlanNode {
  const wanted = lengthArg(call, given, 'the count');
  return countsWithin(call, input, wanted, wanted, predicate);
}

export function countBetween(call: Call, input: PlanNode, low: unknown, high: unknown, predicate: unknown): PlanNode {
  const min = lengthArg(call, low, 'min');
  const max = lengthArg(call, high, 'max');
  if (max < min) throw badArgument(call, 'max', `at least ${min}`, max, RangeError);
  return countsWithin(call, input, min, max, predicate);
}
