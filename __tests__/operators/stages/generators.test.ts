import { from, Query } from '../../../src';
import { PLAN } from '../../../src/plan/shared';
import { OPERATOR_ROWS } from '../../conformance/rows';

/** Every node of a plan that the operator's own call made. */
function nodesOf(plan, { call } = plan) {
  if (plan?.call !== call) return [];
  return [plan, ...[plan.input, ...(plan.secondSources ?? [])].flatMap((node) => nodesOf(node, { call }))];
}

test.each(Object.entries(OPERATOR_ROWS))('%s is made of stages that have generators of their own', (title, row) => {
  const start = (row.before ?? ((query) => query))(from([1]));
  const query = start[title.split(' ')[0]](...row.args({ f: (callback) => callback, second: [2] }));
  expect(query).toBeInstanceOf(Query);
  const stages = nodesOf(query[PLAN]).filter(({ input, secondSources }) => input || secondSources);
  expect(new Set(stages.map(({ op }) => op.generate?.[Symbol.toStringTag]))).toEqual(new Set(['GeneratorFunction']));
});
