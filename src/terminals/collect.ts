import { badArgument, predicateArg, selectorArg, deciderArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { projected } from '../operators/select';
import { Fact, type Operator, PlanNode } from '../plan/node';
import { collectStep, type Step, step } from '../plan/step';
import { NOTHING } from '../values/nothing';

// A terminal is built for one run, so unlike other operators it may keep that run's state.

class Collect implements Operator {
  private readonly collecting: Step = collectStep();

  constructor(
    readonly fromArray: (items: unknown[]) => unknown,
    readonly borrows: boolean,
  ) {}

  steps(): Step {
    return this.collecting;
  }

  result(): unknown {
    return this.fromArray(this.collecting.carry as unknown[]);
  }
}

/** A terminal that gathers its input into a new array, and answers with what `finish` makes of it. */
export function collected(
  call: Call,
  input: PlanNode,
  finish: (items: unknown[]) => unknown,
  borrows: boolean = false,
): PlanNode {
  return new PlanNode(call, input, Fact.Drains | Fact.Collects, new Collect(finish, borrows));
}

function itself(items: unknown[]): unknown {
  return items;
}

export function toArray(call: Call, input: PlanNode): PlanNode {
  return collected(call, input, itself);
}

export function materialize(call: Call, input: PlanNode): PlanNode {
  return collected(call, input, (items) => call.face.queryOf(items));
}

export function toDelimitedString(call: Call, input: PlanNode, separator: unknown, selector: unknown): PlanNode {
  if (typeof separator !== 'string') throw badArgument(call, 'the separator', 'a string', separator);
  const parts = selector === undefined ? input : projected(call, input, deciderArg(call, selector, 'the selector'));
  return collected(call, parts, (items) => Array.prototype.join.call(items, separator), true);
}

export function partition(call: Call, input: PlanNode, given: unknown): PlanNode {
  const predicate = predicateArg(call, given);
  const sides: unknown[][] = [[], []];
  return new PlanNode(call, input, Fact.Drains | Fact.Collects, {
    steps: () => step(predicate, (element, holds) => (sides[holds ? 0 : 1].push(element), NOTHING)).withIndexByArity(),
    result: () => sides,
  });
}

/** It does not state that it drains: a loop over an endless query may be what the user wants. */
export function forEach(call: Call, input: PlanNode, given: unknown): PlanNode {
  const action = selectorArg(call, given, 'the action');
  return new PlanNode(call, input, Fact.None, {
    steps: () => step(action, () => NOTHING).withIndexByArity(),
    result: () => undefined,
  });
}
