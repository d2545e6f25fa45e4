import { optimize } from '../optimizer/optimize';
import { checkFinishes } from '../plan/facts';
import { Fact, type PlanNode, type Run } from '../plan/node';
import type { Step } from '../plan/step';
import { drain } from './pump';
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

  protected override feed(plan: PlanNode): void {
    const [head, feeder] = this.link(plan);
    drain(this.sourceOf(feeder), head as Step);
  }

  protected override elementsOf(plan: PlanNode): Iterable<unknown> {
    const [head, feeder] = this.link(plan);
    const source = this.sourceOf(feeder);
    return head ? this.through(source, head) : source;
  }

  /**
   * Links the steps of a chain's last stages in front of `head`, in the order that generators would start, and finds
   * the node that feeds them. It has none if a step is done before it starts, as in `take(0)`.
   */
  protected link(plan: PlanNode, head?: Step): [head: Step | undefined, feeder?: PlanNode] {
    for (; plan.input && plan.op.steps; plan = plan.input) {
      checkFinishes(plan);
      head = this.stepsOf(plan).followedBy(head);
      if (head.done) return [head];
    }
    return [head, plan];
  }

  protected sourceOf(feeder: PlanNode | undefined): Iterable<unknown> {
    return feeder ? super.elementsOf(feeder) : [];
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
