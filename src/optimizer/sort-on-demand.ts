import { Fact } from '../plan/node';
import type { Rule } from './rule';

export const sortOnDemand: Rule = {
  name: 'sort-on-demand',
  reason: 'the reader may stop early, so elements are put in order as they are asked for',
  on: Fact.Sorted,
  apply: ({ op }, mayStop) => (mayStop ? op.onDemand?.() : undefined),
};
