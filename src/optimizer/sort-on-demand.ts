import { SortOnDemand, sortOf } from '../operators/sort';
import { Fact } from '../plan/fact';
import { stage, type StageNode, type TerminalNode } from '../plan/node';
import type { Rule } from './rule';

export const sortOnDemand: Rule<StageNode | TerminalNode> = {
  name: 'sort-on-demand',
  why: 'the reader may stop early, so it sorts only as far as it is read',
  on: Fact.Sorted,
  apply(node, mayStop) {
    const sort = mayStop ? sortOf(node) : undefined;
    return sort && stage(node.call, node.input, new SortOnDemand(sort));
  },
};
