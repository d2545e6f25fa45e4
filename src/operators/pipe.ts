import { deciderArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { closeAll } from '../plan/iteration';
import { Fact, PlanNode, type Run } from '../plan/node';

export function pipe(call: Call, input: PlanNode, operator: unknown): PlanNode {
  const transform = deciderArg(call, operator, 'the operator');
  function* generate(_input: unknown, run: Run): Iterable<unknown> {
    // The user's operator may open its input by hand and forget to close it. Closing a generator again does nothing.
    const opened: Iterator<unknown>[] = [];
    function* read(): Iterator<unknown> {
      yield* run.open(input);
    }
    const elements = { [Symbol.iterator]: () => opened[opened.push(read()) - 1] };
    let failed = false;
    try {
      yield* run.openReturned(call, transform(elements));
    } catch (error) {
      failed = true;
      throw error;
    } finally {
      closeAll(opened, failed);
    }
  }
  return new PlanNode(call, undefined, Fact.None, { generate }, [input]);
}
