import { append } from '../../../base/values/limits';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { Kind } from '../../../plan/kind';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { HoldingStep } from '../../../plan/steps/common-steps';
import type { Sink } from '../../../plan/steps/step';
import type { View } from '../../../plan/view';

/** What every operator states that holds its whole input and gives it back in another order. */
export const REORDERS = Fact.KeepsCount | Fact.Drains | Fact.Collects | Fact.Buffers;

class Reverse<T> implements Stage<T, T> {
  *generate(input: Iterable<T>): Generator<T> {
    const held: T[] = [];
    for (const element of input) append('reverse', held, element);
    for (let i = held.length - 1; i >= 0; i--) yield held[i];
  }

  readonly facts = REORDERS | Fact.PicksByPosition;
  readonly kind = Kind.Reverse;

  view(input: View<T>): View<T> | undefined {
    return input.reversed();
  }

  demand(need: number): number {
    return -need;
  }

  withReversedInput(_call: Call, reversed: Plan<T>): Plan<T> {
    return reversed;
  }

  start(next: Sink<T>): Sink<T> {
    return new ReverseStep(next, 'reverse');
  }
}

class ReverseStep<T> extends HoldingStep<T> {
  rest(): T[] {
    return this.held.reverse();
  }
}

export function reverse<T>(call: Call, input: Plan<T>): Plan<T> {
  return stage(call, input, new Reverse<T>());
}
