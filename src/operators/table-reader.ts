import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import type { Step } from '../plan/step';

/**
 * A node that reads all of `held` before its input. For each run, `start` gives the steps that fill
 * a table from `held`, and the steps that take the input past that table.
 */
export function tableReader(
  call: Call,
  input: PlanNode,
  facts: Fact,
  held: PlanNode,
  start: () => [filling: Step, probing: Step],
): PlanNode {
  const table = (): PlanNode => {
    const [filling, probing] = start();
    return new PlanNode(call, held, Fact.Drains, { steps: () => filling, outcome: () => probing });
  };
  return new PlanNode(call, input, facts, { table, steps: (_run, probing) => probing as Step }, [held]);
}
