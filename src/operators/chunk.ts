import { sizeArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { step } from '../plan/step';
import { View } from '../plan/view';
import { NOTHING } from '../values/nothing';

export function chunk(call: Call, input: PlanNode, given: unknown): PlanNode {
  const size = sizeArg(call, given, 'the size');
  return new PlanNode(call, input, Fact.Buffers, {
    steps() {
      let batch: unknown[] = [];
      return step(undefined, (element) => {
        if (batch.push(element) < size) return NOTHING;
        const full = batch;
        batch = [];
        return full;
      }).finallyGives(() => (batch.length > 0 ? [batch] : []));
    },
    count: (length) => Math.ceil(length / size),
    view: (view) =>
      new View(Math.ceil(view.length / size), (i) => {
        const batch = Array.from(view.part(i * size, Math.min(size, view.length - i * size)));
        return batch.length > 0 ? batch : NOTHING;
      }),
  });
}
