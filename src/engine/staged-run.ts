import type { Call } from '../plan/call';
import { checkFinishes } from '../plan/facts';
import { deferred } from '../plan/iteration';
import type { PlanNode, Run } from '../plan/node';
import { isDone, nextHolder, type Step } from '../plan/step';
import { isPlainArray } from '../sources/array';
import { checkDepth } from '../values/limits';
import { type Loop, loop, loopAll } from './loop';
import { drain } from './pump';

/** Runs a plan as it stands, with a generator for each stage. Every faster way must agree with this one. */
export class StagedRun implements Run {
  /** `depth` counts the stages of the queries that returned this one from a callback. */
  constructor(protected readonly depth: number) {}

  open(plan: PlanNode): Iterable<unknown> {
    return deferred(() => this.elementsOf(this.planned(plan, true)));
  }

  openReturned(call: Call, source: unknown): Iterable<unknown> {
    if (isPlainArray(source)) return source;
    const plan = call.face.planOf(call.name, source);
    const depth = this.depth + plan.depth + 1;
    checkDepth(call.name, depth);
    return this.nested(plan, depth).open(plan);
  }

  finish(written: PlanNode): unknown {
    const plan = this.planned(written, false);
    if (plan.input) this.feed(plan);
    return plan.op.outcome?.();
  }

  /** How it would run a plan that the optimizer has seen, in words. */
  describe(_plan: PlanNode, _pulls: boolean): string {
    return 'a generator for each stage';
  }

  protected planned(plan: PlanNode, _mayStop: boolean): PlanNode {
    return plan;
  }

  protected nested(_plan: PlanNode, depth: number): Run {
    return new StagedRun(depth);
  }

  /** Pushes all the elements into the terminal that a plan ends in. */
  protected feed(plan: PlanNode): void {
    checkFinishes(plan);
    drain(this.elementsOf(plan.input as PlanNode), this.stepsOf(plan));
  }

  protected elementsOf(plan: PlanNode): Iterable<unknown> {
    const { input } = plan;
    return this.stage(plan, input ? deferred(() => this.elementsOf(input)) : []);
  }

  protected stage(node: PlanNode, input: Iterable<unknown>): Iterable<unknown> {
    checkFinishes(node);
    if (node.op.generate) return node.op.generate(input, this);
    const head = this.stepsOf(node);
    return this.through(isDone(head) ? [] : input, head);
  }

  protected through(source: Iterable<unknown>, head: Step, pull: Loop = loop): Iterable<unknown> {
    // One loop is enough unless a step holds elements back.
    return nextHolder(head) ? loopAll(source, head, pull) : pull(source, head);
  }

  /** Starts a node's steps, after reading the table that they need. */
  protected stepsOf({ op, others }: PlanNode): Step {
    return op.steps?.(this, others && op.table && this.finish(op.table())) as Step;
  }
}
