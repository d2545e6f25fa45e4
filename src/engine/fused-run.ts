import { optimize } from '../optimizer/optimize';
import { checkFinishes } from '../plan/facts';
import { deferred } from '../plan/iteration';
import { Fact, type PlanNode, type Run } from '../plan/node';
import { Does, isDone, type Step } from '../plan/step';
import { loops } from './loops';
import { nextHolder } from './pump';
import { pullAll, StagedRun } from './staged-run';

/** The stages at the end of a chain that run in one loop, and the node that feeds that loop. */
export interface Segment {
  readonly head: Step | undefined;
  /** Missing when a step is done before it starts, as in `take(0)`, so that nothing before it opens. */
  readonly feeder: PlanNode | undefined;
}

/** Links the steps of a chain's last stages in front of `head`, in the order that generators would start. */
export function segmentOf(plan: PlanNode, head: Step | undefined, start: (node: PlanNode) => Step): Segment {
  let feeder: PlanNode | undefined = plan;
  while (feeder?.input !== undefined && feeder.op.steps !== undefined) {
    head = start(feeder).followedBy(head);
    feeder = head.done ? undefined : feeder.input;
  }
  return { head, feeder };
}

/** The terminal's answer by one native copy, where it wants all of a collection as an array. */
export function isNativeCopy({ op, input }: PlanNode): boolean {
  return input?.input === undefined && input?.op.copy !== undefined && op.fromArray !== undefined;
}

/** Runs a plan optimized, with as many stages as possible in one loop. */
class FusedRun extends StagedRun {
  private readonly startSteps = (node: PlanNode): Step => {
    checkFinishes(node);
    return this.stepsOf(node);
  };

  override open(plan: PlanNode): Iterable<unknown> {
    return deferred(() => this.elementsOf(optimize(plan, true)));
  }

  override finish(written: PlanNode): unknown {
    const plan = optimize(written, false);
    if (isNativeCopy(plan)) {
      checkFinishes(plan);
      return plan.op.fromArray?.(plan.input?.op.copy?.(plan.op.borrows === true) as unknown[]);
    }
    if (plan.input) this.feed(plan, undefined);
    return plan.op.result?.();
  }

  protected override nested(plan: PlanNode, depth: number): Run {
    return plan.has(Fact.AsWritten) ? new StagedRun(depth) : new FusedRun(depth);
  }

  private elementsOf(plan: PlanNode): Iterable<unknown> {
    const { head, feeder } = segmentOf(plan, undefined, this.startSteps);
    const source = feeder && this.sourceOf(feeder);
    if (head === undefined) return source as Iterable<unknown>;
    // One generator is enough unless a step holds elements back.
    return source && !nextHolder(head) ? loops.pull(source, head) : pullAll(source, head, loops);
  }

  private sourceOf(feeder: PlanNode): Iterable<unknown> {
    const { input } = feeder;
    return this.stage(feeder, input ? deferred(() => this.elementsOf(input)) : NO_INPUT);
  }

  /** Pushes all of a plan's elements into `sink`. */
  private feed(plan: PlanNode, sink: Step | undefined): void {
    const { head, feeder } = segmentOf(plan, sink, this.startSteps);
    if (feeder?.has(Fact.Concatenates)) {
      for (const part of feeder.op.parts?.() ?? []) {
        this.feed(optimize(part, true), head);
        if (isDone(head)) break;
      }
    } else if (feeder) {
      loops.pump(this.sourceOf(feeder), head as Step);
    }
    for (let step = nextHolder(head, sink); step; step = nextHolder(step.next, sink)) {
      const held = step.rest?.() ?? [];
      const next = step.next as Step;
      // A collector that has nothing yet takes the array over, which saves growing a copy.
      if (next.does === Does.Collect && (next.carry as unknown[]).length === 0 && Array.isArray(held))
        next.carry = held;
      else loops.pump(held, next);
    }
  }
}

const NO_INPUT: Iterable<unknown> = [];
const STAGED = new StagedRun();
const FUSED = new FusedRun();

export function runFor(plan: PlanNode): StagedRun {
  return plan.has(Fact.AsWritten) ? STAGED : FUSED;
}
