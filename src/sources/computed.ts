import { badArgument, finiteArg, lengthArg, numberArg, selectorArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { View } from '../plan/view';

function computedSource(call: Call, view: View): PlanNode {
  return new PlanNode(call, undefined, view.length === Infinity ? Fact.Endless : Fact.None, {
    generate: () => view,
    count: () => view.length,
    view: () => view,
  });
}

export function range(call: Call, _input: unknown, start: unknown, count: unknown, step: unknown = 1): PlanNode {
  const first = finiteArg(call, start, 'start');
  const stride = finiteArg(call, step, 'step');
  // Multiplied and not added up, so that an element is the same however it is reached.
  return computedSource(call, new View(lengthArg(call, count, 'the count'), (i) => first + i * stride));
}

export function sequence(call: Call, input: unknown, start: unknown, end: unknown, step: unknown = 1): PlanNode {
  const first = finiteArg(call, start, 'start');
  const last = numberArg(call, end, 'the end', 'a number', (n) => n === n);
  const stride = finiteArg(call, step, 'step');
  if (first === last) return range(call, input, first, 1);
  const direction = Math.sign(last - first);
  if (Math.sign(stride) !== direction) {
    throw badArgument(call, 'step', `${direction > 0 ? 'positive' : 'negative'} to reach ${last}`, step, RangeError);
  }
  // The division may round either way, so the candidate for last element is checked.
  const steps = Math.round((last - first) / stride);
  const overshoots = (first + steps * stride - last) * direction > 0;
  return range(call, input, first, overshoots ? steps : steps + 1, stride);
}

export function repeat(call: Call, _input: unknown, value: unknown, count: unknown = Infinity): PlanNode {
  return computedSource(call, new View(lengthArg(call, count, 'the count'), () => value));
}

export function endlessSource(call: Call, generate: () => Iterable<unknown>): PlanNode {
  return new PlanNode(call, undefined, Fact.Endless, { generate, count: () => Infinity });
}

export function generated(call: Call, _input: unknown, seed: unknown, next: unknown): PlanNode {
  const advance = selectorArg(call, next, 'next');
  return endlessSource(call, function* () {
    for (let value = seed; ; value = advance(value)) yield value;
  });
}
