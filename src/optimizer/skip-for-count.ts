import { Fact } from '../plan/fact';
import type { Plan, TerminalNode } from '../plan/node';
import type { Rule } from './rule';

function withoutCountKeepers(node: Plan, mayStop: boolean): Plan {
  if (node.input === undefined || node.has(Fact.HasEffects)) return node;
  if (node.has(Fact.KeepsCount)) {
    // Without a stage that reads ahead, an early stop would reach the stages before it sooner.
    return mayStop && node.has(Fact.Drains | Fact.Buffers) ? node : withoutCountKeepers(node.input, mayStop);
  }
  // A stage with a `demand` picks by position, whatever the elements are.
  return node.op.demand ? node.withInput(withoutCountKeepers(node.input, mayStop || node.has(Fact.Stops))) : node;
}

export const skipForCount: Rule<TerminalNode> = {
  name: 'skip-for-count',
  why: 'projecting and sorting keep the count, so they are left out',
  on: Fact.Counts,
  apply(node) {
    const lean = node.withInput(withoutCountKeepers(node.input, false));
    return lean === node ? undefined : lean;
  },
};
