import { predicateArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, type Operator, PlanNode } from '../plan/node';
import { Does, Passes, passesFor, Step } from '../plan/step';
import type { Callback } from '../values/kinds';

// A class, as `select` has, because these two are built so often that closures would show.
class Where implements Operator {
  constructor(
    private readonly predicate: Callback,
    private readonly passes: Passes,
  ) {}

  *generate(input: Iterable<unknown>): Iterable<unknown> {
    const { predicate, passes } = this;
    let index = 0;
    for (const element of input) {
      if (passes === Passes.Element ? predicate(element) : predicate(element, index++)) yield element;
    }
  }

  steps(): Step {
    return new Step(this.predicate, undefined, Does.Filter, undefined, this.passes);
  }
}

/** `where` for a predicate that needs no checking. */
export function filtered(call: Call, input: PlanNode, predicate: Callback): PlanNode {
  const passes = passesFor(predicate);
  const facts = passes === Passes.Element ? Fact.Elementwise : Fact.None;
  return new PlanNode(call, input, facts, new Where(predicate, passes));
}

export function where(call: Call, input: PlanNode, predicate: unknown): PlanNode {
  return filtered(call, input, predicateArg(call, predicate));
}

/** For the terminals whose predicate is optional. */
export function whereIfGiven(call: Call, input: PlanNode, predicate: unknown): PlanNode {
  return predicate === undefined ? input : where(call, input, predicate);
}
