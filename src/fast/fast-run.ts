import { FusedRun } from '../engine/fused-run';
import { optimize } from '../optimizer/optimize';
import { Fact, type PlanNode } from '../plan/node';
import { isDone, nextHolder, type Step, takesOver } from '../plan/step';
import { currentLoops } from './loops';

function nativeCopy(source: Iterable<unknown>): unknown[] {
  // Splitting is faster, and right when no code point takes two units.
  if (typeof source === 'string' && !/[\ud800-\udbff]/.test(source)) return source.split('');
  // Not `slice`, which keeps holes and subclasses.
  return Array.from(source);
}

function pull(source: Iterable<unknown>, head: Step | undefined): Iterable<unknown> {
  return head ? currentLoops().pull(source, head) : source;
}

/** A fused run with tuned loops, which reach into concatenations and take whole arrays over. */
export class FastRun extends FusedRun {
  /** Making steps and a source's stage opens nothing and calls no callback. */
  override describe(plan: PlanNode, pulls: boolean): string {
    let head: Step | undefined;
    for (; plan.input && plan.op.steps && !head?.done; plan = plan.input) {
      head = plan.op.steps(this, plan.op.table?.().op.outcome?.()).followedBy(head);
    }
    if (!head || head.done) return super.describe(plan, pulls);
    if (!pulls && plan.has(Fact.InMemory) && takesOver(head)) return 'one native copy';
    return currentLoops().describe(plan.op.generate?.([], this) ?? [], head, pulls);
  }

  protected override through(source: Iterable<unknown>, head: Step): Iterable<unknown> {
    return super.through(source, head, pull);
  }

  /** With a `sink`, the plan is a part of a concatenation, and its elements go on to that. */
  protected override feed(plan: PlanNode, sink?: Step): void {
    const [head, feeder] = this.link(plan, sink) as [Step, PlanNode?];
    if (feeder?.has(Fact.Concatenates)) {
      for (const part of feeder.op.parts?.() ?? []) {
        this.feed(optimize(part, true), head);
        if (isDone(head)) break;
      }
    } else if (feeder?.has(Fact.InMemory) && takesOver(head)) {
      head.carry = nativeCopy(this.sourceOf(feeder));
    } else if (feeder) {
      currentLoops().pump(this.sourceOf(feeder), head);
    }
    for (let step = nextHolder(head, sink); step; step = nextHolder(step.next, sink)) {
      const held = step.rest?.() ?? [];
      const next = step.next as Step;
      if (Array.isArray(held) && takesOver(next)) next.carry = held;
      else currentLoops().pump(held, next);
    }
  }
}
