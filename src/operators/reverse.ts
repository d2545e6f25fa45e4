import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { collectStep, type Step } from '../plan/step';
import { rngArg } from '../sources/random';

/** What every operator states that holds its whole input and gives it back in another order. */
export const REORDERS = Fact.KeepsCount | Fact.Drains | Fact.Collects | Fact.Buffers;

export function reorderStep(reorder: (items: unknown[]) => Iterable<unknown>): Step {
  const holding: Step = collectStep().finallyGives(() => reorder(holding.carry as unknown[]));
  return holding;
}

export function reverse(call: Call, input: PlanNode): PlanNode {
  return new PlanNode(call, input, REORDERS | Fact.Seeks | Fact.InvitesRules, {
    steps: () => reorderStep((items) => items.reverse()),
    view: (view) => view.reversed(),
    demand: (need) => -need,
    overReversed: (reversed) => reversed,
  });
}

export function shuffle(call: Call, input: PlanNode, rng: unknown): PlanNode {
  const draw = rngArg(call, rng);
  // Fisher-Yates from the front, so that each element costs its draw only when it is read.
  function* shuffled(items: unknown[]): Iterable<unknown> {
    for (let i = 0; i < items.length; i++) {
      const chosen = i + Math.floor(draw() * (items.length - i));
      const element = items[chosen];
      items[chosen] = items[i];
      yield element;
    }
  }
  return new PlanNode(call, input, REORDERS, { steps: () => reorderStep(shuffled) });
}
