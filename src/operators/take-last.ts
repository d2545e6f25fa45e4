import { RingBuffer } from '../collections/ring-buffer';
import { countArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { type Step, step } from '../plan/step';
import { NOTHING } from '../values/nothing';
import { skip, skipFacts, without } from './skip';
import { take } from './take';

/** Adds an element, and returns the one that it pushed out, or NOTHING. */
function rotate(latest: RingBuffer<unknown>, element: unknown): unknown {
  const oldest = latest.length === latest.capacity ? latest.shift() : NOTHING;
  latest.push(element);
  return oldest;
}

export function takeLastStep(call: Call, count: number): Step {
  const latest = new RingBuffer(count);
  const { observer } = call.face;
  return step(undefined, (element) => {
    const oldest = rotate(latest, element);
    if (oldest !== NOTHING) observer?.discarded(call, oldest, true);
    return NOTHING;
  }).finallyGives(() => latest);
}

function holdUntilEnough(element: unknown, _answer: unknown, self: Step): unknown {
  if ((self.carry as unknown[]).push(element) === self.index) self.done = true;
  return NOTHING;
}

/** The last elements of a sequence are the first of its reverse, turned round. */
function firstReversed(call: Call, reversed: PlanNode, count: number): PlanNode {
  return new PlanNode(call, reversed, Fact.Stops | Fact.Buffers, {
    note: 'stops when it has enough',
    steps() {
      const found: unknown[] = [];
      const holding = step(undefined, holdUntilEnough, undefined, found);
      holding.index = count;
      return holding.finallyGives(() => found.reverse());
    },
  });
}

export function takeLast(call: Call, input: PlanNode, given: unknown): PlanNode {
  const count = countArg(call, given);
  if (count === 0) return take(call, input, 0);
  return new PlanNode(call, input, Fact.Drains | Fact.Buffers | Fact.Seeks | Fact.InvitesRules, {
    steps: () => takeLastStep(call, count),
    count: (length) => Math.min(length, count),
    view: (view) => view.part(without(view.length, count), Math.min(view.length, count)),
    demand: (need) => (need < 0 ? Math.max(need, -count) : -count),
    overReversed: (reversed) => firstReversed(call, reversed, count),
  });
}

export function skipLast(call: Call, input: PlanNode, given: unknown): PlanNode {
  const count = countArg(call, given);
  if (count === 0) return skip(call, input, 0);
  return new PlanNode(call, input, Fact.Buffers | skipFacts(count), {
    steps() {
      const latest = new RingBuffer(count);
      return step(undefined, (element) => rotate(latest, element));
    },
    count: (length) => without(length, count),
    view: (view) => view.part(0, without(view.length, count)),
    demand: (need) => need + Math.sign(need) * count,
  });
}
