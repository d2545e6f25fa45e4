import { badArgument, predicateArg, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { valuesOf } from '../operators/select';
import { Fact, PlanNode } from '../plan/node';
import { collectStep, indexedStep } from '../plan/step';
import { NOTHING } from '../values/nothing';

/** The native `join` grows a buffer as long as its array, and a long one is slow to place. */
const JOINED_AT_ONCE = 4096;

// A terminal is built for one run, so unlike other operators it may keep that run's state.

/** A terminal that gathers its input into a new array, and answers with what `finish` makes of it. */
export function collected(call: Call, input: PlanNode, finish: (items: unknown[]) => unknown, facts: Fact = Fact.None): PlanNode {
  const collecting = collectStep();
  return new PlanNode(call, input, Fact.Drains | Fact.Collects | facts, {
    steps: () => collecting,
    result: () => finish(collecting.carry as unknown[]),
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
  const join = (items: unknown[]): string => {
    let text = '';
    for (let i = 0; i < items.length; i += JOINED_AT_ONCE) {
      text += (i > 0 ? separator : '') + items.slice(i, i + JOINED_AT_ONCE).join(separator);
    }
    return text;
  };
  return collected(call, valuesOf(call, input, selector), join, Fact.Borrows);
}

export function partition(call: Call, input: PlanNode, given: unknown): PlanNode {
  const predicate = predicateArg(call, given);
  const sides: unknown[][] = [[], []];
  return new PlanNode(call, input, Fact.Drains | Fact.Collects, {
    steps: () => indexedStep(predicate, (element, holds) => (sides[holds ? 0 : 1].push(element), NOTHING)),
    result: () => sides,
  });
}

/** It does not state that it drains: a loop over an endless query may be what the user wants. */
export function forEach(call: Call, input: PlanNode, given: unknown): PlanNode {
  const action = selectorArg(call, given, 'the action');
  return new PlanNode(call, input, Fact.None, {
    steps: () => indexedStep(action, () => NOTHING),
    result: () => undefined,
  });
}
