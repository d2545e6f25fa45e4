import { concatOf } from '../operators/concat';
import { optimize } from '../optimizer/optimize';
import { Fact } from '../plan/fact';
import { deferred } from '../plan/iteration';
import { checkFinishes } from '../plan/measure';
import type { AnyNode, Ending, Plan, ProducerNode, StageNode } from '../plan/node';
import type { Run } from '../plan/operator';
import { pump } from '../plan/pump';
import { isDone, nextHolder, type Sink } from '../plan/step';
import { activeCompiler } from './compiler-seam';
import { Outlet, pull } from './pull';
import { StagedRun } from './staged-run';

/** A step may have a `rest` only if its operator states one of these. */
const GIVES_AT_END = Fact.Buffers | Fact.Appends;

function pumpBest<T>(elements: Iterable<T>, head: Sink<T>, mayStop: boolean): void {
  const compiler = activeCompiler();
  if (compiler === undefined) pump(elements, head);
  else compiler.pump(elements, head, mayStop);
}

/** Runs a plan optimized, with as many stages as possible in one loop. */
class FusedRun extends StagedRun {
  override open<T>(plan: Plan<T>): Iterable<T> {
    return deferred(() => this.elementsOf(optimize(plan, true)));
  }

  override finish<R>(written: Ending<R>): R {
    const plan = optimize(written, false);
    if (plan.input !== undefined) {
      checkFinishes(plan);
      this.feed(plan.input, plan.op.start(), plan.has(Fact.Stops));
    }
    return plan.op.result();
  }

  protected override nested(plan: Plan, depth: number): Run {
    return runFor(plan, depth);
  }

  /** A loop cannot pause in the middle of an expansion, so a stage that expands runs as its generator. */
  protected override elementsOf<T>(plan: Plan<T>): Iterable<T> {
    const outlet = new Outlet<T>();
    let head: Sink<unknown> = outlet;
    let feeder: Plan = plan;
    for (; feeder.input !== undefined && !feeder.has(Fact.Expands) && !head.done; feeder = feeder.input) {
      head = this.stepsOf(feeder, head);
    }
    if (head === outlet) return super.elementsOf(plan);
    return pull(head.done ? [] : super.elementsOf(feeder), head, outlet, activeCompiler());
  }

  /**
   * Pushes a plan's elements into `sink`. Steps are linked from the end, in the order that generators would start.
   * Nothing before a step starts if it is done at once, as in `take(0)`.
   */
  private feed(plan: Plan, sink: Sink<unknown>, sinkMayStop: boolean): void {
    let head = sink;
    let facts = Fact.None;
    let mayStop = sinkMayStop;
    for (; plan.input !== undefined && !head.done; plan = plan.input) {
      head = this.stepsOf(plan, head);
      facts |= plan.facts;
      mayStop = !plan.has(Fact.Drains) && (mayStop || plan.has(Fact.Stops));
    }
    if (!head.done) this.feedFrom(plan as ProducerNode, head, mayStop);
    if ((facts & GIVES_AT_END) === 0) return;
    const restMayStop = sinkMayStop || (facts & Fact.Stops) !== 0;
    for (let step = nextHolder(head, sink); step; step = nextHolder(step.next, sink)) {
      pumpBest(step.rest(), step.next, restMayStop);
    }
  }

  private feedFrom(source: ProducerNode, head: Sink<unknown>, mayStop: boolean): void {
    const concat = concatOf(source);
    if (concat === undefined) return pumpBest(source.op.generate(this), head, mayStop);
    for (const part of concat.parts()) {
      this.feed(optimize(part, mayStop), head, mayStop);
      if (isDone(head)) break;
    }
  }

  private stepsOf(node: StageNode, next: Sink<unknown>): Sink<unknown> {
    checkFinishes(node);
    const { op } = node;
    const table = node.others && op.table && this.finish(op.table());
    return op.start(next, this, table);
  }
}

/** A run keeps no state but its depth, so the outermost ones can be shared. */
const FUSED = new FusedRun(0);

export function runFor(plan: AnyNode, depth: number = 0): StagedRun {
  if (plan.has(Fact.AsWritten)) return new StagedRun(depth);
  return depth === 0 ? FUSED : new FusedRun(depth);
}
