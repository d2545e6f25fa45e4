import { optimize } from '../optimizer/optimize';
import type { Rule } from '../optimizer/rule';
import { Fact } from '../plan/fact';
import { countOf } from '../plan/measure';
import { type AnyNode, givesResult, type Plan, type StageNode, type TerminalNode } from '../plan/node';
import { outline, type OutlineRow, printRows } from '../plan/outline';
import type { Sink } from '../plan/steps/step';
import { activeCompiler } from './compiler-seam';
import { runFor } from './fused-run';
import { Outlet } from './pull';

const FUSED_LOOP = 'the fused loop';
const EITHER_LOOP = 'the fused loop, or a compiled one once it is hot';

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

/** Links the steps that a run would, with empty tables. That opens nothing and calls no callback. */
function loopOf(plan: AnyNode): string {
  const compiler = activeCompiler();
  if (compiler === undefined) return FUSED_LOOP;
  if (plan.has(Fact.UserDefined)) return EITHER_LOOP;
  const isIterated = !givesResult(plan);
  let head: Sink<unknown> = isIterated ? new Outlet() : (plan as TerminalNode).op.start();
  let feeder = (isIterated ? plan : plan.input) as Plan;
  for (; feeder.input !== undefined && !head.done && !(isIterated && feeder.has(Fact.Expands)); feeder = feeder.input) {
    if (feeder.has(Fact.UserDefined)) return EITHER_LOOP;
    head = feeder.op.start(head, runFor(plan), feeder.op.table?.().op.result());
  }
  return head.done ? FUSED_LOOP : compiler.describe(countOf(feeder), head);
}

function pathOf(plan: AnyNode): string {
  if (givesResult(plan) && plan.input === undefined) return 'no loop';
  if (plan.isAsWritten) return 'a generator for each stage';
  return plan.call.context.isAsync ? 'the async loop' : loopOf(plan);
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
