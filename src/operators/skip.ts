import { countArg, sizeArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { step } from '../plan/step';
import { NOTHING } from '../values/nothing';

/** What is left of `length` elements without `count` of them. */
export function without(length: number, count: number): number {
  return length > count ? length - count : 0;
}

/** Skipping all of an endless input would wait for ever, so it counts as draining. */
export function skipFacts(count: number): Fact {
  return Fact.Seeks | Fact.InvitesRules | (count === Infinity ? Fact.Drains : Fact.None);
}

export function skip(call: Call, input: PlanNode, given: unknown): PlanNode {
  const count = countArg(call, given);
  return new PlanNode(call, input, count === 0 ? Fact.None : skipFacts(count), {
    *generate(elements) {
      let seen = 0;
      for (const element of elements) if (seen++ >= count) yield element;
    },
    steps: () => step(undefined, (element, _answer, self) => (self.index++ >= count ? element : NOTHING)),
    count: (length) => without(length, count),
    view: (view) => view.part(Math.min(count, view.length), without(view.length, count)),
    demand: (need) => need + Math.sign(need) * count,
  });
}

export function takeEvery(call: Call, input: PlanNode, given: unknown): PlanNode {
  const stride = sizeArg(call, given, 'the step');
  return new PlanNode(call, input, Fact.Seeks | Fact.InvitesRules, {
    steps: () => step(undefined, (element, _answer, self) => (self.index++ % stride === 0 ? element : NOTHING)),
    count: (length) => Math.ceil(length / stride),
    view: (view) => view.part(0, Math.ceil(view.length / stride), stride),
    demand: (need) => (need > 0 ? (need - 1) * stride + 1 : Infinity),
  });
}
