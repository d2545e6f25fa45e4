import { Fact } from '../plan/fact';
import { countOf, exactCount } from '../plan/measure';
import { immediate, type Plan, type TerminalNode } from '../plan/node';
import type { Immediate } from '../plan/operator';
import type { Rule } from './rule';

class ResultFromCount implements Immediate<unknown> {
  constructor(
    private readonly node: TerminalNode,
    private readonly count: number,
  ) {}

  readonly facts = Fact.None;
  readonly note = 'needs no run';

  get replaces(): Plan {
    return this.node.input;
  }

  result(): unknown {
    const { call, op } = this.node;
    return op.fromCount?.(exactCount(call.name, this.count));
  }
}

export const countFromLength: Rule<TerminalNode> = {
  name: 'count-from-length',
  why: 'the length of the source gives the count, so no element is read',
  on: Fact.Counts,
  apply(node) {
    const count = countOf(node.input);
    if (count === undefined) return node.call.context.requests?.counted(node);
    return immediate(node.call, new ResultFromCount(node, count));
  },
};
