import { deciderArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { closing, deferred, tracked } from '../plan/iteration';
import { Fact, PlanNode, type Run } from '../plan/node';

export function pipe(call: Call, input: PlanNode, operator: unknown): PlanNode {
  const transform = deciderArg(call, operator, 'the operator');
  const generate = (_input: unknown, run: Run): Iterable<unknown> => {
    // The user's operator may open its input by hand and forget to close it.
    const open = new Set<Iterator<unknown>>();
    const elements = deferred(() => tracked(open, run.open(input)));
    return closing(
      open,
      deferred(() => run.openReturned(call, transform(elements))),
    );
  };
  return new PlanNode(call, undefined, Fact.None, { generate }, [input]);
}
