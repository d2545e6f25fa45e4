import { positionArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { step } from '../plan/step';
import { NOTHING } from '../values/nothing';
import { skip, without } from './skip';
import { take } from './take';
import { skipLast, takeLast, takeLastStep } from './take-last';

export function slice(call: Call, input: PlanNode, from: unknown, to: unknown = Infinity): PlanNode {
  const start = positionArg(call, from, 'start');
  const end = positionArg(call, to, 'the end');
  if (end === 0 || (start < 0 === end < 0 && end <= start)) return take(call, input, 0);
  if (start >= 0) {
    return skip(call, end < 0 ? skipLast(call, input, -end) : take(call, input, end), start);
  }
  if (end > 0 && end < Infinity) return lastBefore(call, input, -start, end);
  const last = takeLast(call, input, -start);
  return end < 0 ? skipLast(call, last, -end) : last;
}

/** Those of the last `count` elements that stand before position `end`. */
function lastBefore(call: Call, input: PlanNode, count: number, end: number): PlanNode {
  const lengthFrom = (length: number): number => without(Math.min(length, end), without(length, count));
  return new PlanNode(call, input, Fact.Drains | Fact.Buffers | Fact.Seeks | Fact.InvitesRules, {
    steps() {
      let seen = 0;
      return step(undefined, (element) => (seen++, element))
        .followedBy(takeLastStep(call, count))
        .followedBy(step(undefined, (element, _answer, self) => (self.index++ < lengthFrom(seen) ? element : NOTHING)));
    },
    count: lengthFrom,
    view: (view) => view.part(without(view.length, count), lengthFrom(view.length)),
  });
}
