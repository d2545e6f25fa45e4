import { optimize } from '../optimizer/optimize';
import { checkFinishes } from '../plan/facts';
import { Fact, type PlanNode, type Run } from '../plan/node';
import type { Step } from '../plan/step';
import { StagedRun } from './staged-run';

/** Runs a plan optimized, with as many stages as possible in one loop. */
export class FusedRun extends StagedRun {
  override describe(_plan: PlanNode, _pulls: boolean): string {
    return 'the fused loop';
  }

  protected override planned(plan: PlanNode, mayStop: boolean): PlanNode {
    return optimize(plan, mayStop);
  }

  protected override nested(plan: PlanNode, depth: number): Run {
    return runFor(plan, depth);
  }

  /** Links the steps of a chain's last stages, in the order that generators would start. */
  protected override elementsOf(last: PlanNode): Iterable<unknown> {
    let head: Step | undefined;
    let node = last;
    for (; node.input && node.op.steps && !head?.done; node = node.input) {
      checkFinishes(node);
      head = this.stepsOf(node).followedBy(head);
    }
    // A step may be done before it starts, as in `take(0)`. Nothing before it opens then.
    const source = head?.done ? [] : super.elementsOf(node);
    return head ? this.through(source, head, last) : source;
  }
}

let OptimizedRun = FusedRun;

/** For `lazinq/fast`. */
export function installRun(Kind: typeof FusedRun): void {
  OptimizedRun = Kind;
}

export function runFor(plan: PlanNode, depth: number = 0): StagedRun {
  return new (plan.has(Fact.AsWritten) ? StagedRun : OptimizedRun)(depth);
}
