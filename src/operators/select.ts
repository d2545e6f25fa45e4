import { deciderArg, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, type Operator, PlanNode } from '../plan/node';
import { byArity, Does, Passes, passesFor, Step } from '../plan/step';
import type { View } from '../plan/view';
import type { Callback } from '../values/kinds';

class Select implements Operator {
  constructor(
    private readonly selector: Callback,
    private readonly passes: Passes,
  ) {}

  *generate(input: Iterable<unknown>): Iterable<unknown> {
    const select = byArity(this.selector);
    let index = 0;
    for (const element of input) yield select(element, index++);
  }

  steps(): Step {
    return new Step(this.selector, undefined, Does.Map, undefined, this.passes);
  }

  view(input: View): View {
    return input.map(byArity(this.selector));
  }

  demand(need: number): number {
    // An index is right only if everything before its element came through.
    return need < 0 && this.passes !== Passes.Element ? Infinity : need;
  }
}

/** `select` for a selector that needs no checking. */
export function projected(call: Call, input: PlanNode, selector: Callback): PlanNode {
  const passes = passesFor(selector);
  const facts = passes === Passes.Element ? Fact.KeepsCount | Fact.Elementwise : Fact.KeepsCount;
  return new PlanNode(call, input, facts, new Select(selector, passes));
}

export function select(call: Call, input: PlanNode, selector: unknown): PlanNode {
  return projected(call, input, selectorArg(call, selector));
}

/** For the terminals whose selector is optional. */
export function valuesOf(call: Call, input: PlanNode, selector: unknown): PlanNode {
  return selector === undefined ? input : projected(call, input, deciderArg(call, selector, 'the selector'));
}

export function index(call: Call, input: PlanNode): PlanNode {
  return projected(call, input, (element, position) => [position, element]);
}
