import type { Call } from '../plan/call';
import { countOf } from '../plan/facts';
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

/** Folds the plans' counts, if all are known. A plain loop, since this recurses as deep as a chain is long. */
export function foldCounts(plans: readonly PlanNode[], fold: (a: number, b: number) => number): number | undefined {
  let total = countOf(plans[0]);
  for (let i = 1; i < plans.length && total !== undefined; i++) {
    const count = countOf(plans[i]);
    total = count === undefined ? count : fold(total, count);
  }
  return total;
}
