import { atCallerOf } from '../../base/values/blame';
import { checkDepth } from '../../base/values/limits';
import type { Awaitable } from '../../base/values/sources';
import { runFor } from '../../engine/fused-run';
import { planOf } from '../../operators/arguments/sources';
import { isPlainArray } from '../../operators/sources/array';
import { isConcat } from '../../operators/stages/combine/concat';
import { optimize } from '../../optimizer/optimize';
import type { Call, Runner } from '../../plan/call';
import { checkEnds, checkFinishes, drainerOfInput } from '../../plan/measure';
import { type AnyNode, type Plan, producer, type ResultPlan, type StageNode, type TerminalNode } from '../../plan/node';
import type { DrainerName, Op, Producer, StepRun } from '../../plan/operator';
import type { Cursor, Expansion } from '../../plan/steps/cursor';
import { NO_NEXT, type Sink } from '../../plan/steps/step';
import { combine } from './combine';
import { cursorOver } from './feed';
import { discardHead } from './head';
import { type Hold, holdSources } from './holds';
import { loop, type Opened } from './loop';
import { Reader } from './reader';
import { descend, ignore, Scope } from './scope';
import { isCancellation, signalsOf } from './signals';

/** An async source, or an operator that reads its plans at its own pace. It opens at once, or after a wait. */
export type AsyncProducer = Op & ({ stream(run: AsyncRun): Cursor } | { streamLater(run: AsyncRun): Promise<Cursor> });

/** Only the async loop meets such a node, and it never asks this one for `generate`. */
export function streamed<T>(call: Call, op: AsyncProducer, secondSources?: readonly Plan[]): Plan<T> {
  return producer(call, op as AsyncProducer & Producer<T>, secondSources);
}

async function* concatenate(run: AsyncRun, parts: Iterable<Plan>): AsyncIterator<unknown> {
  for (const part of parts) {
    run.checkOpen();
    yield* run.read(part, run.drainedBy);
  }
}

/** Runs an async plan. Each loop has a run of its own, which closes what that loop opened. */
export class AsyncRun extends Scope implements StepRun, Runner {
  /** It has no loop, so what it reads goes to the user. */
  private isOutermost = true;
  /** Once its loop is linked: the drainer of what feeds that loop. */
  drainedBy: DrainerName = undefined;
  private sharedHolds: Map<object, Hold> | undefined;

  constructor(
    protected readonly asWritten: boolean = false,
    /** The stages of the queries that returned this one from a callback. */
    protected readonly depth: number = 0,
    /** The signals that this run, or one above it, listens to. */
    private heard: readonly AbortSignal[] = [],
  ) {
    super();
  }

  /** The sources that wait for their turn, in this run or in any other under the same outermost one. */
  get holds(): Map<object, Hold> {
    return (this.sharedHolds ??= new Map<object, Hold>());
  }

  /** The elements of a plan. Nothing opens until they are read. `isNew` says that no run above holds its sources. */
  read<T>(
    plan: Plan<T>,
    drainedBy?: DrainerName,
    depth: number = this.depth,
    isNew: boolean = this.isOutermost,
    lastStep: Sink<T> = NO_NEXT,
  ): Reader<T> {
    const run = this.child(plan, depth);
    run.drainedBy = drainedBy;
    const planned = run.planned(plan, true);
    const link = (): Awaitable<Opened> => {
      if (isNew) holdSources(run, plan);
      return run.link(planned, run.fuses() ? lastStep : NO_NEXT);
    };
    const reader = this.readerOf<T>(run, link, true, signalsOf(plan));
    if (this.isOutermost) reader.discard = () => discardHead(plan);
    return reader;
  }

  /** As `read`, through one more step that only saves time. A run that keeps its stages apart leaves it out. */
  readInto<T>(lastStep: Sink<T>, plan: Plan<T>, drainedBy: DrainerName): Reader<T> {
    return this.read(plan, drainedBy, this.depth, this.isOutermost, lastStep);
  }

  /** The elements of a source that a callback returned. */
  readReturned<T>(call: Call, source: unknown): Reader<T> {
    const plan = planOf<T>(call, source);
    // An operator may ask for a source long before it reads it.
    if (!this.closed) holdSources(this, plan);
    return this.readNested(call, plan, undefined);
  }

  openReturned<T>(call: Call, source: unknown, drainedBy?: DrainerName): Expansion<T> {
    if (isPlainArray(source)) return source as T[];
    const plan = planOf(call, source);
    checkEnds(plan, drainedBy);
    const op = plan.op as Op | AsyncProducer;
    // A bare source opens now, so that it is this loop's to close from the moment that it is delivered.
    return 'stream' in op && !plan.call.input ? op.stream(this) : this.readNested(call, plan, drainedBy);
  }

  iterate(plan: Plan): AsyncIterator<unknown> {
    return this.read(plan);
  }

  async finish<R>(written: ResultPlan<R>): Promise<R> {
    const run = this.child(written, this.depth);
    // No rule makes an immediate of an async plan: a count that has to be requested is still waited for in a run.
    const plan = run.planned(written, false) as TerminalNode<R>;
    const link = (): Awaitable<Opened> => {
      checkFinishes(plan);
      run.drainedBy = drainerOfInput(plan, undefined);
      if (this.isOutermost) holdSources(run, written);
      return run.link(plan.input, plan.op.start());
    };
    try {
      await this.readerOf(run, link, false, signalsOf(written)).drain();
      this.checkOpen();
      return plan.op.result();
    } catch (error) {
      // After a wait, V8 lists the async functions that are waiting for this one.
      throw this.isOutermost ? atCallerOf(atCallerOf, error) : error;
    }
  }

  /** A run that goes on when this one is closed. */
  apart(): AsyncRun {
    return new AsyncRun(this.asWritten, this.depth);
  }

  /** Whether an error from a source that this run reads says that something was aborted. */
  isAbort(error: unknown): boolean {
    return this.closed || isCancellation(error, this.abortReasons);
  }

  protected child(plan: AnyNode, depth: number): AsyncRun {
    return new AsyncRun(this.asWritten || plan.isAsWritten, depth);
  }

  protected planned<Node extends AnyNode>(plan: Node, mayStop: boolean): Node {
    return this.asWritten ? plan : optimize(plan, mayStop);
  }

  /** Whether this run's loop takes in the steps of more than one node. */
  protected fuses(): boolean {
    return !this.asWritten;
  }

  /** Opens what feeds this run's loop. */
  protected cursorOf(node: Plan): Awaitable<Cursor> {
    if (node.input !== undefined) {
      const run = this.child(node, this.depth);
      run.drainedBy = this.drainedBy;
      return this.readerOf(run, () => run.link(node, NO_NEXT), true, []);
    }
    const op = node.op as Producer<unknown> | AsyncProducer;
    if ('stream' in op) return op.stream(this);
    if ('streamLater' in op) return op.streamLater(this);
    if (op.combination) return combine(this, op.combination, node.secondSources ?? []);
    // Each producer that is left has a generator, such as one that a rule has made of a view.
    return isConcat(op) ? concatenate(this, op.parts()) : cursorOver(node.op.generate(runFor(node), this.drainedBy));
  }

  private readNested<T>(call: Call, plan: Plan<T>, drainedBy: DrainerName): Reader<T> {
    const depth = this.depth + plan.depth + 1;
    checkDepth(call.name, depth);
    // A callback may deliver a query after its run has been left.
    if (this.closed) discardHead(plan).catch(ignore);
    return this.read(plan, drainedBy, depth, true);
  }

  private readerOf<T>(
    run: AsyncRun,
    link: () => Awaitable<Opened>,
    yields: boolean,
    signals: AbortSignal[],
  ): Reader<T> {
    const unheard = signals.filter((signal) => !this.heard.includes(signal));
    run.heard = this.heard.concat(unheard);
    run.isOutermost = false;
    run.sharedHolds = this.holds;
    return new Reader((listener) => loop(run, link, listener, yields, yields && this.isOutermost), run, this, unheard);
  }

  /** Links the steps of a chain's last stages in front of `head`, in the order that generators would start. */
  private link(node: Plan, head: Sink<unknown> | undefined): Awaitable<Opened> {
    if (head?.done) return { head, open: undefined };
    if (node.input === undefined || (head && !this.fuses()))
      return { head, mayCompile: this.fuses(), open: () => this.cursorOf(node) };
    checkFinishes(node);
    const { op, input }: StageNode = node;
    const { drainedBy } = this;
    this.drainedBy = drainerOfInput(node, drainedBy);
    const linkInput = (table?: unknown): Awaitable<Opened> =>
      this.link(input, op.start(head ?? NO_NEXT, this, table, drainedBy));
    const table = op.table?.();
    return table ? descend(() => this.finish(table)).then(linkInput) : linkInput();
  }
}
