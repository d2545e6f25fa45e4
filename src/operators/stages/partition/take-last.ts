import { Latest } from '../../../base/collections/latest';
import { append } from '../../../base/values/limits';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { remainingAfter } from '../../../plan/measure';
import { type Plan, stage } from '../../../plan/node';
import type { Cut, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import type { View } from '../../../plan/view';
import { countArg } from '../../arguments/numbers';
import { take } from './take';

class TakeLast<T> implements Stage<T, T> {
  constructor(
    private readonly name: string,
    private readonly limit: number,
  ) {}

  *generate(input: Iterable<T>): Generator<T> {
    const latest = new Latest<T>(this.name, this.limit);
    for (const element of input) latest.add(element);
    yield* latest.toArray();
  }

  readonly facts = Fact.Drains | Fact.Buffers | Fact.PicksByPosition;

  get keepsLatest(): number {
    return this.limit;
  }

  mostHeld(inputCount: number): number {
    return this.count(inputCount);
  }

  get cut(): Cut {
    return ['keep', -this.limit];
  }

  count(inputCount: number): number {
    return Math.min(inputCount, this.limit);
  }

  view(input: View<T>): View<T> {
    return input.part(remainingAfter(input.length, this.limit), this.count(input.length));
  }

  demand(need: number): number {
    return need < 0 ? Math.max(need, -this.limit) : -this.limit;
  }

  withReversedInput(call: Call, reversed: Plan<T>): Plan<T> {
    return stage(call, reversed, new TakeReversed<T>(this.name, this.limit));
  }

  start(next: Sink<T>): Sink<T> {
    return new TakeLastStep(next, new Latest<T>(this.name, this.limit));
  }
}

class TakeLastStep<T> extends Step<T, T> {
  constructor(
    next: Sink<T>,
    private readonly latest: Latest<T>,
  ) {
    super(next);
  }

  accept(element: T): Nothing {
    this.latest.add(element);
    return NOTHING;
  }

  override rest(): T[] {
    return this.latest.toArray();
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    return this.passOn(this.accept(element));
  }
}

/** The last elements of a sequence are the first of its reverse, put back in order. */
class TakeReversed<T> implements Stage<T, T> {
  readonly facts = Fact.Stops | Fact.Buffers;
  readonly note = 'stops when it has enough';

  constructor(
    readonly name: string,
    readonly limit: number,
  ) {}

  mostHeld(inputCount: number): number {
    return Math.min(inputCount, this.limit);
  }

  start(next: Sink<T>): Sink<T> {
    return new TakeReversedStep(next, this);
  }
}

class TakeReversedStep<T> extends Step<T, T> {
  private readonly held: T[] = [];

  constructor(
    next: Sink<T>,
    private readonly op: TakeReversed<T>,
  ) {
    super(next);
  }

  accept(element: T): Nothing {
    append(this.op.name, this.held, element);
    this.done = this.held.length === this.op.limit;
    return NOTHING;
  }

  override rest(): T[] {
    return this.held.reverse();
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element);
    return !this.done;
  }
}

export function takeLast<T>(call: Call, input: Plan<T>, given: unknown): Plan<T> {
  const count = countArg(call, given);
  return count === 0 ? take(call, input, 0) : stage(call, input, new TakeLast<T>(call.name, count));
}
