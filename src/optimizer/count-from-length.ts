import { Fact } from '../plan/fact';
import { countOf, exactCount } from '../plan/measure';
import { answer, type Plan, type TerminalNode } from '../plan/node';
import type { Answer } from '../plan/operator';
import type { Rule } from './rule';

class AnswerFromCount implements Answer<unknown> {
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
    return count === undefined ? undefined : answer(node.call, new AnswerFromCount(node, count));
  },
};
