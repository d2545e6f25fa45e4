import { Fact } from '../plan/node';
import type { Rule } from './rule';

export const sortOnDemand: Rule = {
  name: 'sort-on-demand',
  why: 'the reader may stop early, so it sorts only as far as it is read',
  on: Fact.Sorted,
  apply: ({ op }, mayStop) => (mayStop ? op.onDemand?.() : undefined),
};
