import { badArgument, predicateArg, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { valuesOf } from '../operators/select';
import { Fact, PlanNode } from '../plan/node';
import { collectStep, indexedStep } from '../plan/step';
import { NOTHING } from '../values/nothing';

// A terminal is built for one run, so unlike other operators it may keep that run's state.

/** A terminal that gathers its input into a new array, and answers with what `finish` makes of it. */
export function collected(call: Call, input: PlanNode, finish: (items: unknown[]) => unknown): PlanNode {
  const collecting = collectStep();
  return new PlanNode(call, input, Fact.Drains | Fact.Collects, {
    steps: () => collecting,
    outcome: () => finish(collecting.carry as unknown[]),
  });
}

export function toArray(call: Call, input: PlanNode): PlanNode {
  return collected(call, input, (items) => items);
}

export function materialize(call: Call, input: PlanNode): PlanNode {
  return collected(call, input, call.face.queryOf);
}

export function toDelimitedString(call: Call, input: PlanNode, separator: unknown, selector: unknown): PlanNode {
  if (typeof separator !== 'string') throw badArgument(call, 'the separator', 'a string', separator);
  return collected(call, valuesOf(call, input, selector), (items) => items.join(separator));
}

export function partition(call: Call, input: PlanNode, given: unknown): PlanNode {
  const predicate = predicateArg(call, given);
  const sides: unknown[][] = [[], []];
  return new PlanNode(call, input, Fact.Drains | Fact.Collects, {
    steps: () => indexedStep(predicate, (element, holds) => (sides[holds ? 0 : 1].push(element), NOTHING)),
    outcome: () => sides,
  });
}

/** It does not state that it drains: a loop over an endless query may be what the user wants. */
export function forEach(call: Call, input: PlanNode, given: unknown): PlanNode {
  const action = selectorArg(call, given, 'the action');
  return new PlanNode(call, input, Fact.None, {
    steps: () => indexedStep(action, () => NOTHING),
    outcome: () => undefined,
  });
}
