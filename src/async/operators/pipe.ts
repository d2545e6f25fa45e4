import { selectorArg } from '../../plan/arguments';
import type { Call } from '../../plan/call';
import { Fact, PlanNode } from '../../plan/node';
import { returnedSource } from '../sources/from-async';

export function pipe(call: Call, input: PlanNode, operator: unknown): PlanNode {
  const transform = selectorArg(call, operator, 'the operator');
  const op = returnedSource(call, (run) => transform({ [Symbol.asyncIterator]: () => run.read(input) }));
  return new PlanNode(call, undefined, Fact.None, op, [input]);
}
