import { countArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { type Step, step } from '../plan/step';
import { NOTHING } from '../values/nothing';
import { skip, skipFacts, without } from './skip';
import { take } from './take';

/** Keeps the latest `count` elements in a ring, its `carry`, and passes on what `evicted` makes of the others. */
function ringStep(count: number, evicted: (element: unknown) => unknown): Step {
  const ring: unknown[] = [];
  const rotate = (element: unknown, _answer: unknown, self: Step): unknown => {
    if (ring.length < count) {
      ring.push(element);
      return NOTHING;
    }
    const oldest = ring[self.index];
    ring[self.index] = element;
    if (++self.index === count) self.index = 0;
    return evicted(oldest);
  };
  return step(undefined, rotate, undefined, ring);
}

export function takeLastStep(call: Call, count: number): Step {
  const holding = ringStep(count, (oldest) => (call.face.observer?.discarded(call, oldest, true), NOTHING));
  const ring = holding.carry as unknown[];
  return holding.finallyGives(() => ring.splice(holding.index).concat(ring));
}

/** The last elements of a sequence are the first of its reverse, turned round. */
function firstReversedStep(count: number): Step {
  const held: unknown[] = [];
  return step(undefined, (element, _answer, self) => {
    self.done = held.push(element) === count;
    return NOTHING;
  }).finallyGives(() => held.reverse());
}

export function takeLast(call: Call, input: PlanNode, given: unknown): PlanNode {
  const count = countArg(call, given);
  if (count === 0) return take(call, input, 0);
  return new PlanNode(call, input, Fact.Drains | Fact.Buffers | Fact.Seeks | Fact.InvitesRules, {
    steps: () => takeLastStep(call, count),
    count: (length) => Math.min(length, count),
    view: (view) => view.part(without(view.length, count), Math.min(view.length, count)),
    demand: (need) => (need < 0 ? Math.max(need, -count) : -count),
    overReversed: (reversed) =>
      new PlanNode(call, reversed, Fact.Stops | Fact.Buffers, {
        note: 'stops when it has enough',
        steps: () => firstReversedStep(count),
      }),
  });
}

export function skipLast(call: Call, input: PlanNode, given: unknown): PlanNode {
  const count = countArg(call, given);
  if (count === 0) return skip(call, input, 0);
  return new PlanNode(call, input, Fact.Buffers | skipFacts(count), {
    steps: () => ringStep(count, (oldest) => oldest),
    count: (length) => without(length, count),
    view: (view) => view.part(0, without(view.length, count)),
    demand: (need) => need + Math.sign(need) * count,
  });
}
