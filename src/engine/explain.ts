import { optimize } from '../optimizer/optimize';
import type { Rule } from '../optimizer/rule';
import { type AnyNode, givesResult, type StageNode } from '../plan/node';
import { outline, type OutlineRow, printRows } from '../plan/outline';
import { activeCompiler } from './compiler-seam';

/** The plan as it will run, with its second sources, and the rules that made it so. */
export function planned(written: AnyNode): { plan: AnyNode; rows: OutlineRow[]; rules: Set<Rule> } {
  const rules = new Set<Rule>();
  if (written.isAsWritten) return { plan: written, rows: outline(written), rules };
  // A loop over a query may leave at any element.
  const mayStop = !givesResult(written);
  const plan = optimize(written, mayStop, rules);
  const rows = outline(plan, (other, opener) => optimize(other, !(opener as StageNode).op.table, rules));
  return { plan, rows, rules };
}

export function reasonFor({ name, why }: Rule, { call }: AnyNode): string {
  return call.context.requests?.reasons[name] ?? why;
}

function pathOf(plan: AnyNode): string {
  if (givesResult(plan) && plan.input === undefined) return 'no loop';
  if (plan.isAsWritten) return 'a generator for each stage';
  return plan.call.context.isAsync ? 'the async loop' : (activeCompiler()?.describe(plan) ?? 'the fused loop');
}

export function explainPlan(written: AnyNode, directPath?: string): string {
  const { plan, rows, rules } = planned(written);
  const reasons = Array.from(rules, (rule) => `  ${rule.name}: ${reasonFor(rule, written)}`);
  return [
    'As written:',
    printRows(outline(written)),
    'As it will run:',
    printRows(rows),
    'Rules:',
    reasons.length > 0 ? reasons : '  none',
    `Runs in: ${directPath ?? pathOf(plan)}`,
  ]
    .flat()
    .join('\n');
}
