import { ours } from '../../base/values/blame';
import type { Call } from '../../plan/call';
import type { KeySelector } from '../../plan/callbacks';
import { Fact } from '../../plan/fact';
import { type Plan, producer } from '../../plan/node';
import type { Producer } from '../../plan/operator';
import { View } from '../../plan/view';
import { selectorArg } from '../arguments/callbacks';
import { badArgument } from '../arguments/caller';
import { finiteArg, lengthArg, numberArg } from '../arguments/numbers';

/** How far, in units of the last place, a sequence's end may be missed and still count as reached. */
const ROUNDING_SLACK = 4 * Number.EPSILON;

/** Elements that are worked out from their positions. */
class Computed<T> implements Producer<T> {
  constructor(
    private readonly length: number,
    private readonly elementAt: (position: number) => T,
  ) {}

  generate(): Iterable<T> {
    return this.view();
  }

  readonly facts: Fact = this.length === Infinity ? Fact.NeverEnds : Fact.None;

  count(): number {
    return this.length;
  }

  view(): View<T> {
    return new View(this.length, this.elementAt);
  }
}

/** Multiplied and not added up, so that an element is the same however it is reached. */
function progression({ name }: Call, first: number, stride: number, count: number): (position: number) => number {
  const farthest = Math.abs(first) + Math.abs(stride) * count;
  const staysApart = stride === 0 || farthest * ROUNDING_SLACK < Math.abs(stride);
  if (staysApart) return (i) => first + i * stride;
  return (i) => {
    const value = first + i * stride;
    if (i === 0 || value !== first + (i - 1) * stride) return value;
    throw ours(
      new RangeError(`${name}: a step of ${stride} is lost at ${value}, which would come twice. Use bigints.`),
    );
  };
}

export function range(call: Call, _input: unknown, start: unknown, count: unknown, step: unknown = 1): Plan<number> {
  const first = finiteArg(call, start, 'start');
  const stride = finiteArg(call, step, 'step');
  const length = lengthArg(call, count, 'the count');
  return producer(call, new Computed(length, progression(call, first, stride, length)));
}

export function sequence(call: Call, input: unknown, start: unknown, end: unknown, step: unknown = 1): Plan<number> {
  const first = finiteArg(call, start, 'start');
  const last = numberArg(call, end, 'the end', 'a number', (n) => !Number.isNaN(n));
  const stride = finiteArg(call, step, 'step');
  if (first === last) return range(call, input, first, 1);
  const direction = Math.sign(last - first);
  if (Math.sign(stride) !== direction) {
    throw badArgument(call, 'step', `${direction > 0 ? 'positive' : 'negative'} to reach ${last}`, step, RangeError);
  }
  // The division may round either way, so the candidate for last element is checked.
  const steps = Math.round((last - first) / stride);
  const overshoot = (first + steps * stride - last) * direction;
  if (!(overshoot > 0)) return range(call, input, first, steps + 1, stride);
  const isExact = [first, last, stride].every(Number.isInteger);
  const slack = Math.min(Math.max(Math.abs(first), Math.abs(last)) * ROUNDING_SLACK, Math.abs(stride) / 4);
  if (isExact || overshoot > slack) return range(call, input, first, steps, stride);
  // Only rounding took it past the end, so the end itself is the last element.
  const length = lengthArg(call, steps + 1, 'the count');
  const elementAt = progression(call, first, stride, length);
  return producer(call, new Computed(length, (i) => (i === steps ? last : elementAt(i))));
}

export function repeat<T>(call: Call, _input: unknown, value: T, count: unknown = Infinity): Plan<T> {
  return producer(call, new Computed(lengthArg(call, count, 'the count'), () => value));
}

export function endlessSource<T>(call: Call, generate: () => Iterable<T>): Plan<T> {
  return producer(call, { facts: Fact.NeverEnds, generate, count: () => Infinity });
}

export function generated<T>(call: Call, _input: unknown, seed: T, next: unknown): Plan<T> {
  const advance = selectorArg<KeySelector<T, T>>(call, next, 'next');
  return endlessSource(call, function* generate() {
    for (let value = seed; ; value = advance(value)) yield value;
  });
}
