import type { Call } from '../plan/call';
import { closeAll } from '../plan/iteration';
import { type Combiner, type Fact, type Operator, PlanNode, type Run } from '../plan/node';
import { NOTHING } from '../values/nothing';

function* drive(combiner: Combiner, plans: readonly PlanNode[], run: Run): Iterable<unknown> {
  const open: (Iterator<unknown> | undefined)[] = [];
  let failed = false;
  try {
    for (let i; (i = combiner.wanted) >= 0;) {
      const iterator = open[i] ?? run.open(plans[i])[Symbol.iterator]();
      // One that ends or throws is not to be closed.
      open[i] = undefined;
      const result = iterator.next();
      if (!result.done) open[i] = iterator;
      const element = combiner.accept(result.done ? NOTHING : result.value);
      if (element !== NOTHING) yield element;
    }
  } catch (error) {
    failed = true;
    throw error;
  } finally {
    closeAll(open, failed);
  }
}

/** A node that reads several plans side by side, each opened when it is first wanted. */
export function combined(
  call: Call,
  plans: readonly PlanNode[],
  facts: Fact,
  op: Operator & { combiner(): Combiner },
): PlanNode {
  const generate = (_input: unknown, run: Run): Iterable<unknown> => drive(op.combiner(), plans, run);
  return new PlanNode(call, undefined, facts, { ...op, generate }, plans);
}

/** Folds what `describe` makes of each plan, unless it makes nothing of one. */
export function foldPlans<T>(
  plans: readonly PlanNode[],
  describe: (plan: PlanNode) => T | undefined,
  fold: (a: T, b: T) => T,
): T | undefined {
  const all = plans.map(describe);
  return all.includes(undefined) ? undefined : (all as T[]).reduce((a, b) => fold(a, b));
}
