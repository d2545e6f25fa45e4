import { MAX_DEPTH } from '../base/values/limits';
import { isArraySource } from '../operators/sources/array';
import { type Concat, isConcat } from '../operators/stages/combine/concat';
import { optimize } from '../optimizer/optimize';
import type { Call } from '../plan/call';
import { Fact } from '../plan/fact';
import { checkFinishes, drainerOfInput } from '../plan/measure';
import type { AnyNode, Plan, ProducerNode, ResultPlan, StageNode } from '../plan/node';
import type { DrainerName, Run } from '../plan/operator';
import { DIRECT_ELEMENTS, type OffersElements } from '../plan/shared';
import { type Pump, pumpFor, Pushable } from '../plan/steps/pump';
import { isDone, nextHolder, type Sink } from '../plan/steps/step';
import { activeCompiler } from './compiler-seam';
import { Outlet, pull } from './pull';
import { StagedRun } from './staged-run';

/** A step may have a `rest` only if its operator states one of these. */
const GIVES_AT_END = Fact.Buffers | Fact.Appends;

/** A step may be done before its first element only if its operator states one of these. */
const MAY_START_DONE = Fact.Stops | Fact.UserDefined;

function bestPump(elements: Iterable<unknown>, head: Sink<unknown>, mayStop: boolean): Pump {
  return activeCompiler()?.pumpFor(elements, head, mayStop) ?? pumpFor(elements, head);
}

/** Pushes on what the steps short of `sink` held back. Returns false if that made some step want no more. */
function flush(head: Sink<unknown>, sink: Sink<unknown>, mayStop: boolean): boolean {
  let isWanted = true;
  for (let step = nextHolder(head, sink); step; step = nextHolder(step.next, sink)) {
    const rest = step.rest();
    if (!bestPump(rest, step.next, mayStop).call(step.next, rest, step.next)) isWanted = false;
  }
  return isWanted;
}

/** Runs a plan optimized, with as many stages as possible in one loop. */
class FusedRun extends StagedRun {
  override open<T>(plan: Plan<T>, drainedBy?: DrainerName): Iterable<T> {
    return new OpenedPlan(this, plan, drainedBy);
  }

  override openReturned<T>(call: Call, source: unknown, drainedBy?: DrainerName): Iterable<T> {
    const query = Array.isArray(source) ? undefined : (source as OffersElements | null | undefined);
    const elements = query?.[DIRECT_ELEMENTS]?.(MAX_DEPTH - this.depth);
    return (elements as Iterable<T> | undefined) ?? super.openReturned(call, source, drainedBy);
  }

  iteratorOf<T>(plan: Plan<T>, drainedBy: DrainerName): Iterator<T> {
    return this.elementsOf(optimize(plan, true), drainedBy)[Symbol.iterator]();
  }

  override finish<R>(written: ResultPlan<R>): R {
    const plan = optimize(written, false);
    if (plan.input !== undefined) {
      checkFinishes(plan);
      this.feed(plan.input, plan.op.start(), plan.has(Fact.Stops), drainerOfInput(plan, undefined));
    }
    return plan.op.result();
  }

  protected override nested(plan: Plan, depth: number): Run {
    return runFor(plan, depth);
  }

  /** A loop cannot pause in the middle of an expansion, so a stage that expands runs as its generator. */
  protected override elementsOf<T>(plan: Plan<T>, drainedBy: DrainerName): Iterable<T> {
    const outlet = new Outlet<T>();
    let head: Sink<unknown> = outlet;
    let feeder: Plan = plan;
    for (; feeder.input !== undefined && !feeder.has(Fact.Expands) && !head.done; feeder = feeder.input) {
      head = this.stepsOf(feeder, head, drainedBy);
      drainedBy = drainerOfInput(feeder, drainedBy);
    }
    if (head === outlet) return super.elementsOf(plan, drainedBy);
    return pull(head.done ? [] : super.elementsOf(feeder, drainedBy), head, outlet, activeCompiler());
  }

  /**
   * Pushes a plan's elements into `sink`, and returns whether that wants more. Steps are linked from the end, in the
   * order that generators would start. Nothing before a step starts if it is done at once, as in `take(0)`.
   */
  feed(plan: Plan, sink: Sink<unknown>, sinkMayStop: boolean, drainedBy: DrainerName): boolean {
    let head = sink;
    let facts = Fact.None;
    let mayStop = sinkMayStop;
    let isWanted = true;
    for (; isWanted && plan.input !== undefined; plan = plan.input) {
      head = this.stepsOf(plan, head, drainedBy);
      drainedBy = drainerOfInput(plan, drainedBy);
      isWanted = !(plan.has(MAY_START_DONE) && head.done);
      facts |= plan.facts;
      mayStop = !plan.has(Fact.Drains) && (mayStop || plan.has(Fact.Stops));
    }
    const { op } = plan as ProducerNode;
    if (isWanted && isConcat(op)) {
      isWanted = this.feedParts(op, head, mayStop, drainedBy);
    } else if (isWanted) {
      const elements = isArraySource(op) ? op.items : op.generate(this, drainedBy);
      isWanted = bestPump(elements, head, mayStop).call(head, elements, head);
    }
    if ((facts & GIVES_AT_END) !== 0)
      isWanted = flush(head, sink, sinkMayStop || (facts & Fact.Stops) !== 0) && isWanted;
    return isWanted || !isDone(sink);
  }

  private feedParts(op: Concat<unknown>, head: Sink<unknown>, mayStop: boolean, drainedBy: DrainerName): boolean {
    for (const part of op.parts()) if (!this.feed(optimize(part, mayStop), head, mayStop, drainedBy)) return false;
    return true;
  }

  private stepsOf(node: StageNode, next: Sink<unknown>, drainedBy: DrainerName): Sink<unknown> {
    checkFinishes(node);
    const { op } = node;
    const table = node.secondSources && op.table && this.finish(op.table());
    return op.start(next, this, table, drainedBy);
  }
}

/** A second plan, or one that a callback returned. */
class OpenedPlan<T> extends Pushable<T> {
  constructor(
    private readonly run: FusedRun,
    private readonly plan: Plan<T>,
    private readonly drainedBy: DrainerName,
  ) {
    super();
  }

  [Symbol.iterator](): Iterator<T> {
    return this.run.iteratorOf(this.plan, this.drainedBy);
  }

  pushInto(head: Sink<T>): boolean {
    return this.run.feed(optimize(this.plan, true), head, true, this.drainedBy);
  }
}

/** A run keeps no state but its depth, so the outermost ones can be shared. */
const FUSED = new FusedRun(0);

export function runFor(plan: AnyNode, depth: number = 0): StagedRun {
  if (plan.isAsWritten) return new StagedRun(depth);
  return depth === 0 ? FUSED : new FusedRun(depth);
}
