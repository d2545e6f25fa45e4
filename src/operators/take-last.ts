import { RingBuffer } from '../collections/ring-buffer';
import { countArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, type Operator, PlanNode } from '../plan/node';
import { type Step, step } from '../plan/step';
import type { View } from '../plan/view';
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

function heldReversed(this: Step): unknown[] {
  return (this.carry as unknown[]).reverse();
}

/** The last elements of a sequence are the first of its reverse, turned round. */
class FirstReversed implements Operator {
  readonly note = 'stops when it has enough';

  constructor(private readonly wanted: number) {}

  steps(): Step {
    const holding = step(undefined, holdUntilEnough, undefined, []).finallyGives(heldReversed);
    holding.index = this.wanted;
    return holding;
  }
}

class TakeLast implements Operator {
  constructor(
    private readonly call: Call,
    private readonly wanted: number,
  ) {}

  steps(): Step {
    return takeLastStep(this.call, this.wanted);
  }

  count(length: number): number {
    return Math.min(length, this.wanted);
  }

  view(view: View): View {
    return view.part(without(view.length, this.wanted), this.count(view.length));
  }

  demand(need: number): number {
    return need < 0 ? Math.max(need, -this.wanted) : -this.wanted;
  }

  overReversed(reversed: PlanNode): PlanNode {
    return new PlanNode(this.call, reversed, Fact.Stops | Fact.Buffers, new FirstReversed(this.wanted));
  }
}

export function takeLast(call: Call, input: PlanNode, given: unknown): PlanNode {
  const count = countArg(call, given);
  if (count === 0) return take(call, input, 0);
  return new PlanNode(
    call,
    input,
    Fact.Drains | Fact.Buffers | Fact.Seeks | Fact.InvitesRules,
    new TakeLast(call, count),
  );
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
