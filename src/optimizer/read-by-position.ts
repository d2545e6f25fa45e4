import { viewOf } from '../plan/facts';
import { Fact, PlanNode } from '../plan/node';
import type { View } from '../plan/view';
import type { Rule } from './rule';

/** A source that reads `view` in place of running the plan `covers`. */
export function viewSource(covers: PlanNode, view: View, note: string): PlanNode {
  return new PlanNode(covers.call, undefined, covers.facts & Fact.Endless, { generate: () => view, covers, note });
}

export const readByPosition: Rule = {
  name: 'read-by-position',
  why: 'the source is indexed, so only the positions that are wanted are read',
  on: Fact.Seeks,
  apply(node) {
    const view = viewOf(node);
    return view && viewSource(node, view, 'reads by position');
  },
};
