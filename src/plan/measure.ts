import { ours } from '../base/values/blame';
import { QueryError } from '../base/values/errors';
import { MAX_ARRAY_LENGTH, tooManyElements } from '../base/values/limits';
import { Fact } from './fact';
import type { Plan, ProducerNode, StageNode, TerminalNode } from './node';
import type { DrainerName } from './operator';
import type { View } from './view';

// Counts and views depend on the sources as they are now, so they are asked for anew in each run.

/**
 * A count past `Number.MAX_SAFE_INTEGER` may have been rounded, as that of two `range(0, 9e15)` joined is. NaN stands for
 * a count that was worked out from such a one. Infinity is exact: it says that the plan is endless.
 */
function isInexact(count: number): boolean {
  return !(count <= Number.MAX_SAFE_INTEGER || count === Infinity);
}

/** Asks each node that reads several plans only once, however many paths lead to it from the one that was asked first. */
function sharing<T>(ask: (plan: ProducerNode) => T | undefined): (plan: ProducerNode) => T | undefined {
  let known: Map<Plan, T | undefined> | undefined;
  return (plan) => {
    const outer = known;
    const answers = (known ??= new Map<Plan, T | undefined>());
    try {
      if (!answers.has(plan)) answers.set(plan, ask(plan));
      return answers.get(plan);
    } finally {
      known = outer;
    }
  };
}

const sharedCount = sharing(({ op }) => op.count?.());
const sharedView = sharing(({ op }) => op.view?.());

/** How many elements a plan gives, if that is known without running it. Infinity when it is endless. */
export function countOf(plan: Plan): number | undefined {
  if (plan.input === undefined) return plan.secondSources ? sharedCount(plan) : plan.op.count?.();
  const { op, input } = plan;
  const keepsCount = plan.has(Fact.KeepsCount);
  if (!keepsCount && op.count === undefined) return undefined;
  const inputCount = countOf(input);
  if (inputCount === undefined || (inputCount === Infinity && plan.has(Fact.Drains))) return undefined;
  if (keepsCount) return inputCount;
  const count = op.count?.(inputCount);
  if (!isInexact(inputCount)) return count;
  // After an inexact count, `take(5)` still gives 5, but what `skip(5)` gives is inexact too.
  // To tell the two apart, it asks again about an input that is twice as long.
  return !Number.isNaN(inputCount) && count === op.count?.(inputCount * 2) ? count : NaN;
}

/** Folds the plans' counts, if all are known. A plain loop, since this recurses as deep as a chain is long. */
export function foldCounts(plans: readonly Plan[], fold: (a: number, b: number) => number): number | undefined {
  let total = countOf(plans[0]);
  for (let i = 1; i < plans.length && total !== undefined; i++) {
    const count = countOf(plans[i]);
    total = count === undefined ? count : fold(total, count);
  }
  return total;
}

/** A plan's elements by position, if it can be read so. */
export function viewOf<T>(plan: Plan<T>): View<T> | undefined {
  if (plan.op.view === undefined) return undefined;
  let view: View<T> | undefined;
  if (plan.input === undefined) {
    view = plan.secondSources ? (sharedView(plan) as View<T> | undefined) : plan.op.view();
  } else {
    const input = inputViewOf(plan);
    view = input && plan.op.view(input);
  }
  if (view === undefined || isInexact(view.length)) return undefined;
  return plan.call.context.observer?.view(plan, view) ?? view;
}

/** A node's input by position, unless the node could never get to its end. */
export function inputViewOf(node: StageNode | TerminalNode): View | undefined {
  const view = viewOf(node.input);
  return view?.length === Infinity && node.has(Fact.Drains) ? undefined : view;
}

/** Fails before a stage starts on work that it could never finish. */
export function checkFinishes(node: StageNode | TerminalNode): void {
  const { op, input, call } = node;
  if (input.isEndless && node.has(Fact.Drains)) throw endless(call.name);
  const collects = node.has(Fact.Collects);
  if (!collects && (op.mostHeld === undefined || op.mostHeld(Infinity) <= MAX_ARRAY_LENGTH)) return;
  const count = countOf(input);
  if (count === undefined || (collects ? count : (op.mostHeld?.(count) as number)) <= MAX_ARRAY_LENGTH) return;
  throw count === Infinity && node.has(Fact.Drains) ? endless(call.name) : tooManyElements(call.name);
}

/** The drainer of a node's input, given that of the node. */
export function drainerOfInput(node: StageNode | TerminalNode, drainedBy: DrainerName): DrainerName {
  if (node.has(Fact.Drains)) return node.call.name;
  return node.has(Fact.Stops) ? undefined : drainedBy;
}

/** For a plan that a callback returned, which no check could see before the run. */
export function checkEnds(plan: Plan, drainedBy: DrainerName): void {
  if (drainedBy !== undefined && plan.isEndless) throw endless(drainedBy);
}

/** A known count as a result, which it can be only if it is finite and exact. */
export function exactCount(name: string, count: number): number {
  if (count === Infinity) throw endless(name);
  if (isInexact(count)) throw ours(new QueryError('TOO_LARGE', `${name}: the count is past Number.MAX_SAFE_INTEGER.`));
  return count;
}

export function endless(name: string): QueryError {
  return ours(new QueryError('ENDLESS', `${name}: the query is endless. Use take() or takeWhile() first.`));
}

/** What is left of `length` elements without `count` of them. */
export function remainingAfter(length: number, count: number): number {
  return length > count ? length - count : 0;
}
