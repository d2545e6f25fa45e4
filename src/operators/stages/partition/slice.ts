import { Latest } from '../../../base/collections/latest';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Call } from '../../../plan/call';
import { Fact } from '../../../plan/fact';
import { remainingAfter } from '../../../plan/measure';
import { type Plan, stage } from '../../../plan/node';
import type { Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import type { View } from '../../../plan/view';
import { positionArg } from '../../arguments/numbers';
import { skip } from './skip';
import { skipLast } from './skip-last';
import { take } from './take';
import { takeLast } from './take-last';

/** `take`, `skip`, `takeLast` and `skipLast`, but for a slice from a negative start to a positive end. */
export function slice<T>(call: Call, input: Plan<T>, from: unknown, to: unknown = Infinity): Plan<T> {
  const start = positionArg(call, from, 'start');
  const end = positionArg(call, to, 'the end');
  if (end === 0 || (start < 0 === end < 0 && end <= start)) return take(call, input, 0);
  if (start >= 0) return skip(call, end < 0 ? skipLast(call, input, -end) : take(call, input, end), start);
  if (end > 0 && end < Infinity) return stage(call, input, new LastBefore<T>(call.name, -start, end));
  const last = takeLast(call, input, -start);
  return end < 0 ? skipLast(call, last, -end) : last;
}

/** Those of the last `limit` elements that stand before position `end`. */
class LastBefore<T> implements Stage<T, T> {
  constructor(
    private readonly name: string,
    private readonly limit: number,
    private readonly end: number,
  ) {}

  *generate(input: Iterable<T>): Generator<T> {
    const latest = new Latest<[position: number, element: T]>(this.name, this.limit);
    let seen = 0;
    for (const element of input) latest.add([seen++, element]);
    for (const [position, element] of latest.toArray()) {
      if (position < this.end) yield element;
    }
  }

  readonly facts = Fact.Drains | Fact.Buffers | Fact.PicksByPosition;

  mostHeld(inputCount: number): number {
    return Math.min(inputCount, this.limit);
  }

  count(inputCount: number): number {
    return remainingAfter(Math.min(inputCount, this.end), remainingAfter(inputCount, this.limit));
  }

  view(input: View<T>): View<T> {
    return input.part(remainingAfter(input.length, this.limit), this.count(input.length));
  }

  start(next: Sink<T>): Sink<T> {
    return new LastBeforeStep(next, this, new Latest<T>(this.name, this.limit));
  }
}

class LastBeforeStep<T> extends Step<T, T> {
  private seen = 0;

  constructor(
    next: Sink<T>,
    private readonly op: LastBefore<T>,
    private readonly latest: Latest<T>,
  ) {
    super(next);
  }

  accept(element: T): Nothing {
    this.seen++;
    this.latest.add(element);
    return NOTHING;
  }

  override rest(): T[] {
    return this.latest.toArray().slice(0, this.op.count(this.seen));
  }
}
