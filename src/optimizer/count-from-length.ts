import { Fact } from '../plan/fact';
import { countOf, endless, isInexact } from '../plan/measure';
import { answer, type Plan, type TerminalNode } from '../plan/node';
import type { Answer } from '../plan/operator';
import { QueryError } from '../values/errors';
import type { Rule } from './rule';

class AnswerFromCount implements Answer<unknown> {
  constructor(
    private readonly node: TerminalNode,
    private readonly count: number,
  ) {}

  get facts(): Fact {
    return Fact.None;
  }

  get note(): string {
    return 'needs no run';
  }

  get covers(): Plan {
    return this.node.input;
  }

  result(): unknown {
    const { call, op } = this.node;
    if (this.count === Infinity) throw endless(call.name);
    if (!isInexact(this.count)) return op.fromCount?.(this.count);
    throw new QueryError('TOO_LARGE', `${call.name}: the count is past Number.MAX_SAFE_INTEGER.`);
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
