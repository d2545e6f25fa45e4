import { QueryError } from '../values/errors';
import { MAX_ARRAY_LENGTH } from '../values/limits';
import { Fact, type Operator, type PlanNode } from './node';
import type { View } from './view';

// Counts and views depend on the sources as they are now, so they are asked for anew in each run.

/** True for a count that a number cannot hold exactly, and for NaN, which is worked out from such a count. */
export function isInexact(count: number): boolean {
  return !(count <= Number.MAX_SAFE_INTEGER || count === Infinity);
}

/** Asks each node that reads several plans only once, however many paths lead to it from the one that was asked first. */
function sharing<T>(ask: (op: Operator) => T | undefined): (plan: PlanNode) => T | undefined {
  let known: Map<PlanNode, unknown> | undefined;
  return (plan) => {
    const outer = known;
    const answers = (known ??= new Map());
    try {
      if (!answers.has(plan)) answers.set(plan, ask(plan.op));
      return answers.get(plan) as T | undefined;
    } finally {
      known = outer;
    }
  };
}

const sharedCount = sharing((op) => op.count?.(0));
const sharedView = sharing((op) => op.view?.(undefined as never));

/** How many elements a plan gives, if that is known without running it. Infinity when it is endless. */
export function countOf(plan: PlanNode): number | undefined {
  const { op, input } = plan;
  const keepsCount = plan.has(Fact.KeepsCount);
  if (!keepsCount && op.count === undefined) return undefined;
  if (input === undefined) return plan.others ? sharedCount(plan) : op.count?.(0);
  const inputCount = countOf(input);
  if (inputCount === undefined || (inputCount === Infinity && plan.has(Fact.Drains))) return undefined;
  if (keepsCount) return inputCount;
  const count = op.count?.(inputCount);
  if (!isInexact(inputCount)) return count;
  // What is worked out from an inexact count is known only if any long input gives the same.
  return inputCount === inputCount && count === op.count?.(inputCount * 2) ? count : NaN;
}

/** A plan's elements by position, if it can be read so. */
export function viewOf(plan: PlanNode): View | undefined {
  const { op, input } = plan;
  if (op.view === undefined) return undefined;
  const inputView = input && viewOf(input);
  if (input && (!inputView || (inputView.length === Infinity && plan.has(Fact.Drains)))) return undefined;
  const view = plan.others ? sharedView(plan) : op.view(inputView as View);
  if (view === undefined || isInexact(view.length)) return undefined;
  return plan.call.face.observer?.view(plan, view) ?? view;
}

/** Fails before a stage starts on work that it could never finish. */
export function checkFinishes(node: PlanNode): void {
  if (!node.has(Fact.Drains) || node.input === undefined) return;
  if (node.input.has(Fact.Endless)) throw endless(node);
  const count = node.has(Fact.Collects) ? countOf(node.input) : undefined;
  if (count !== undefined && !(count <= MAX_ARRAY_LENGTH)) {
    throw new QueryError(
      'TOO_LARGE',
      `${node.call.name}: an array holds at most ${MAX_ARRAY_LENGTH} elements. Use take() first.`,
    );
  }
}

export function endless({ call }: PlanNode): QueryError {
  return new QueryError('ENDLESS', `${call.name}: the query is endless. Use take() or takeWhile() first.`);
}
