import { SortOnDemand, isSort } from '../operators/stages/order/sort';
import { Kind } from '../plan/kind';
import { stage, type StageNode, type TerminalNode } from '../plan/node';
import type { Rule } from './rule';

export const sortOnDemand: Rule<StageNode | TerminalNode> = {
  name: 'sort-on-demand',
  why: 'the reader may stop early, so it sorts only as far as it is read',
  inChain: Kind.Sort,
  apply(node, mayStop) {
    return mayStop && isSort(node.op) ? stage(node.call, node.input, new SortOnDemand(node.op)) : undefined;
  },
};
