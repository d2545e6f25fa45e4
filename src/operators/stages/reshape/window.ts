import { Latest } from '../../../base/collections/latest';
import { append } from '../../../base/values/limits';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { remainingAfter } from '../../../plan/measure';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { sizeArg } from '../../arguments/numbers';

/** It has no view: windows overlap, so reading them by position would run earlier selectors again. */
class Window<T> implements Stage<T, T[]> {
  constructor(private readonly size: number) {}

  *generate(input: Iterable<T>): Generator<T[]> {
    const latest = new Latest<T>('window', this.size);
    let seen = 0;
    for (const element of input) {
      latest.add(element);
      if (++seen >= this.size) yield latest.toArray();
    }
  }

  readonly facts = Fact.Buffers;

  mostHeld(inputCount: number): number {
    return Math.min(inputCount, this.size);
  }

  count(inputCount: number): number {
    return remainingAfter(inputCount, this.size - 1);
  }

  start(next: Sink<T[]>): Sink<T> {
    return new WindowStep(next, this.size);
  }
}

class WindowStep<T> extends Step<T, T[]> {
  private readonly latest: T[] = [];

  constructor(
    next: Sink<T[]>,
    private readonly size: number,
  ) {
    super(next);
  }

  accept(element: T): T[] | Nothing {
    const { latest } = this;
    if (latest.length === this.size) latest.shift();
    append('window', latest, element);
    return latest.length === this.size ? latest.slice() : NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element));
  }
}

export function window<T>(call: Call, input: Plan<T>, size: unknown): Plan<T[]> {
  return stage(call, input, new Window<T>(sizeArg(call, size, 'the size')));
}
