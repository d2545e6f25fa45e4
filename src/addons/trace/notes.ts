import { planned } from '../../engine/explain';
import type { Rule } from '../../optimizer/rule';
import type { Call } from '../../plan/call';
import type { AnyNode } from '../../plan/node';
import { outline } from '../../plan/outline';

/** What the optimizer changed about one call, over all the runs that were observed. */
interface Noted {
  notes: readonly string[];
}

/** Adds to each stage of a plan what the optimizer makes of it. Returns the rules that apply. */
export function addNotes(plan: AnyNode, stageOf: (call: Call) => Noted | undefined): Set<Rule> {
  const { rows, rules } = planned(plan);
  for (const { call } of outline(plan)) {
    const stage = stageOf(call);
    const notes = rows.find((row) => row.call === call)?.notes ?? ['is left out'];
    if (stage) stage.notes = Array.from(new Set([...stage.notes, ...notes]));
  }
  return rules;
}
