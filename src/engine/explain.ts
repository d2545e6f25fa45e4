import { optimize } from '../optimizer/optimize';
import type { Rule } from '../optimizer/rule';
import { Fact, type PlanNode } from '../plan/node';
import { outline, printRows, type Row } from '../plan/outline';
import { runFor } from './fused-run';

/** The plan as it will run, with its second sources, and the rules that made it so. */
export function planned(written: PlanNode, pulls: boolean): { plan: PlanNode; rows: Row[]; rules: Set<Rule> } {
  const rules = new Set<Rule>();
  if (written.has(Fact.AsWritten)) return { plan: written, rows: outline(written), rules };
  const plan = optimize(written, pulls, rules);
  return { plan, rows: outline(plan, (other, opener) => optimize(other, !opener.op.table, rules)), rules };
}

function pathOf(plan: PlanNode, pulls: boolean): string {
  if (!pulls && plan.input === undefined) return 'no loop';
  return plan.call.face.awaits && !plan.has(Fact.AsWritten) ? 'the async loop' : runFor(plan).describe(plan, pulls);
}

/** `pulls` is true for a plan that is iterated, and false for one that ends in a terminal. */
export function explainPlan(written: PlanNode, pulls: boolean): string {
  const { plan, rows, rules } = planned(written, pulls);
  const reasons = Array.from(rules, ({ name, why }) => `  ${name}: ${why}`);
  return [
    'As written:',
    printRows(outline(written)),
    'As it will run:',
    printRows(rows),
    'Rules:',
    reasons.length > 0 ? reasons : '  none',
    `Runs in: ${pathOf(plan, pulls)}`,
  ]
    .flat()
    .join('\n');
}
