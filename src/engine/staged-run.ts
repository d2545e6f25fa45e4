import type { Call } from '../plan/call';
import { checkFinishes } from '../plan/facts';
import { deferred } from '../plan/iteration';
import type { PlanNode, Run } from '../plan/node';
import { isDone, type Step } from '../plan/step';
import { isPlainArray } from '../sources/array';
import { checkDepth } from '../values/limits';
import { fusedLoops, type Loops } from './loops';
import { nextHolder } from './pump';

/** Yields what the steps make of a source, and then what they held back. */
export function* pullAll(source: Iterable<unknown> | undefined, head: Step, loops: Loops): Iterable<unknown> {
  if (source) yield* loops.pull(source, head);
  for (let step = nextHolder(head); step; step = nextHolder(step.next)) {
    const held = step.rest?.() ?? [];
    yield* step.next ? loops.pull(held, step.next) : held;
  }
}

/** Runs a plan as it stands, with a generator for each stage. Every faster way must agree with this one. */
export class StagedRun implements Run {
  /** `depth` counts the stages of the queries that returned this one from a callback. */
  constructor(protected readonly depth: number = 0) {}

  open(plan: PlanNode): Iterable<unknown> {
    return deferred(() => this.start(plan));
  }

  openReturned(call: Call, source: unknown): Iterable<unknown> {
    if (isPlainArray(source)) return source;
    const plan = call.face.planOf(call.name, source);
    const depth = this.depth + plan.depth + 1;
    checkDepth(call.name, depth, 'the query');
    return this.nested(plan, depth).open(plan);
  }

  finish(plan: PlanNode): unknown {
    if (plan.input) {
      checkFinishes(plan);
      fusedLoops.pump(this.start(plan.input), this.stepsOf(plan));
    }
    return plan.op.result?.();
  }

  protected nested(_plan: PlanNode, depth: number): Run {
    return new StagedRun(depth);
  }

  private start(plan: PlanNode): Iterable<unknown> {
    return this.stage(plan, plan.input ? this.open(plan.input) : []);
  }

  protected stage(node: PlanNode, input: Iterable<unknown>): Iterable<unknown> {
    checkFinishes(node);
    if (node.op.generate) return node.op.generate(input, this);
    const head = this.stepsOf(node);
    return pullAll(isDone(head) ? undefined : input, head, fusedLoops);
  }

  /** Starts a node's steps, after reading the table that they need. */
  protected stepsOf({ op, others }: PlanNode): Step {
    return op.steps?.(this, others && op.table && this.finish(op.table())) as Step;
  }
}
