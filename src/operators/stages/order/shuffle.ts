import { append } from '../../../base/values/limits';
import type { Call } from '../../../plan/call';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { HoldingStep } from '../../../plan/steps/common-steps';
import type { Sink } from '../../../plan/steps/step';
import { rngArg } from '../../sources/random';
import { REORDERS } from './reverse';

class Shuffle<T> implements Stage<T, T> {
  constructor(private readonly draw: () => number) {}

  *generate(input: Iterable<T>): Generator<T> {
    const held: T[] = [];
    for (const element of input) append('shuffle', held, element);
    yield* this.drawnFrom(held);
  }

  /** Fisher-Yates from the front, so that each element costs its draw only when it is read. */
  *drawnFrom(held: T[]): Generator<T> {
    for (let i = 0; i < held.length; i++) {
      const chosen = i + Math.floor(this.draw() * (held.length - i));
      yield held[chosen];
      held[chosen] = held[i];
    }
  }

  readonly facts = REORDERS;

  start(next: Sink<T>): Sink<T> {
    return new ShuffleStep(next, this);
  }
}

class ShuffleStep<T> extends HoldingStep<T> {
  constructor(
    next: Sink<T>,
    private readonly op: Shuffle<T>,
  ) {
    super(next, 'shuffle');
  }

  rest(): Iterable<T> {
    return this.op.drawnFrom(this.held);
  }
}

export function shuffle<T>(call: Call, input: Plan<T>, rng: unknown): Plan<T> {
  return stage(call, input, new Shuffle<T>(rngArg(call, rng)));
}
