import { areEqual } from '../collections/key-table';
import { index } from '../operators/select';
import { takeLast } from '../operators/take-last';
import { filtered } from '../operators/where';
import { longestRows } from '../operators/zip';
import { equalityArg, predicateArg, sourceArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { byArity, indexedStep, type Step } from '../plan/step';
import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { collected } from './collect';

type Indexed = [position: number, element: unknown];

/** Stops at the first element whose answer is as `wanted`, and reports its position, or -1. */
function searched(
  call: Call,
  input: PlanNode,
  predicate: Callback,
  wanted: boolean,
  report: (position: number) => unknown,
): PlanNode {
  let passed = 0;
  let found = false;
  const check = (_element: unknown, answer: unknown, self: Step): unknown => {
    if (!answer === wanted) passed++;
    else found = self.done = true;
    return NOTHING;
  };
  return new PlanNode(call, input, Fact.Stops, {
    steps: () => indexedStep(predicate, check),
    outcome: () => report(found ? passed : -1),
  });
}

function equalTo(call: Call, value: unknown, given: unknown): Callback {
  const comparer = equalityArg(call, given);
  return (element) => areEqual(comparer, element, value);
}

export function all(call: Call, input: PlanNode, predicate: unknown): PlanNode {
  return searched(call, input, predicateArg(call, predicate), false, (position) => position < 0);
}

export function findIndex(call: Call, input: PlanNode, predicate: unknown): PlanNode {
  return searched(call, input, predicateArg(call, predicate), true, (position) => position);
}

export function indexOf(call: Call, input: PlanNode, value: unknown, comparer: unknown): PlanNode {
  return searched(call, input, equalTo(call, value, comparer), true, (position) => position);
}

export function contains(call: Call, input: PlanNode, value: unknown, comparer: unknown): PlanNode {
  return searched(call, input, equalTo(call, value, comparer), true, (position) => position >= 0);
}

export function findLastIndex(call: Call, input: PlanNode, predicate: unknown): PlanNode {
  const holds = byArity(predicateArg(call, predicate));
  const matches = filtered(call, index(call, input), (entry) => holds((entry as Indexed)[1], (entry as Indexed)[0]));
  return collected(call, takeLast(call, matches, 1), (found) => (found as Indexed[])[0]?.[0] ?? -1);
}

export function sequenceEqual(call: Call, input: PlanNode, other: unknown, given: unknown): PlanNode {
  const pairs = longestRows(call, [input, sourceArg(call, other)], NOTHING);
  const comparer = equalityArg(call, given);
  const agree = (row: unknown): boolean => {
    const [a, b] = row as unknown[];
    return a !== NOTHING && b !== NOTHING && areEqual(comparer, a, b);
  };
  return searched(call, pairs, agree, false, (position) => position < 0);
}
