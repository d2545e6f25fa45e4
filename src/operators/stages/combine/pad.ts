import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { remainingAfter } from '../../../plan/measure';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import { View } from '../../../plan/view';
import { selectorArg } from '../../arguments/callbacks';
import { countArg } from '../../arguments/numbers';

type Filler<T> = (position: number) => T;

class Pad<T> implements Stage<T, T> {
  constructor(
    private readonly length: number,
    private readonly fill: Filler<T>,
  ) {}

  *generate(input: Iterable<T>): Generator<T> {
    const { fill } = this;
    let position = 0;
    for (const element of input) {
      position++;
      yield element;
    }
    for (; position < this.length; position++) yield fill(position);
  }

  readonly facts: Fact = this.length === Infinity ? Fact.Appends | Fact.NeverEnds : Fact.Appends;

  count(inputCount: number): number {
    return Math.max(inputCount, this.length);
  }

  view(input: View<T>): View<T> {
    const { fill } = this;
    return new View<T>(this.count(input.length), (i) => (i < input.length ? input.at(i) : fill(i)));
  }

  start(next: Sink<T>): Sink<T> {
    return new GapStep(new FillStep(next, this.fill), this.length);
  }
}

/** A position that the input did not reach. */
class Gap {
  constructor(readonly position: number) {}
}

class GapStep<T> extends Step<T, T | Gap> {
  private seen = 0;

  constructor(
    next: Sink<T | Gap>,
    private readonly length: number,
  ) {
    super(next);
  }

  accept(element: T): T {
    this.seen++;
    return element;
  }

  override rest(): View<Gap> {
    return new View(remainingAfter(this.length, this.seen), (position) => new Gap(position), this.seen);
  }
}

/** A step of its own, so that the async loop awaits the filler. */
class FillStep<T> extends Step<T | Gap, T, T> {
  constructor(
    next: Sink<T>,
    private readonly fill: Filler<T>,
  ) {
    super(next);
  }

  override ask(element: T | Gap): T {
    const { fill } = this;
    return element instanceof Gap ? fill(element.position) : element;
  }

  accept(_element: T | Gap, filled: T): T {
    return filled;
  }
}

export function pad<T>(call: Call, input: Plan<T>, length: unknown, value: T): Plan<T> {
  return stage(call, input, new Pad(countArg(call, length), () => value));
}

export function padWith<T>(call: Call, input: Plan<T>, length: unknown, filler: unknown): Plan<T> {
  return stage(call, input, new Pad(countArg(call, length), selectorArg<Filler<T>>(call, filler)));
}

/** A `pad` to one element. */
export function defaultIfEmpty<T>(call: Call, input: Plan<T>, value: T): Plan<T> {
  return pad(call, input, 1, value);
}
