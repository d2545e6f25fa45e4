import { atCallerOf } from '../../base/values/blame';
import { checkDepth } from '../../base/values/limits';
import { NOTHING } from '../../base/values/nothing';
import type { Awaitable } from '../../base/values/sources';
import { planOf } from '../../operators/arguments/sources';
import { isPlainArray } from '../../operators/sources/array';
import { isConcat } from '../../operators/stages/combine/concat';
import { optimize } from '../../optimizer/optimize';
import type { Call } from '../../plan/call';
import { checkEnds, checkFinishes, drainerOfInput } from '../../plan/measure';
import { type AnyNode, type Plan, producer, type ResultPlan, type StageNode, type TerminalNode } from '../../plan/node';
import type { Combiner, Drainer, Op, Producer, Run } from '../../plan/operator';
import { NO_NEXT, type Sink } from '../../plan/steps/step';
import { discardHead } from './head';
import { type Hold, holdSources } from './holds';
import { type Cursor, loop, type Opened } from './loop';
import { Reader } from './reader';
import { descend, ignore, Scope } from './scope';
import { isCancellation, signalsOf } from './signals';

/** What an async source has in place of `generate`, as has an operator that reads its plans at its own pace. */
export interface AsyncProducer extends Op {
  stream?(run: AsyncRun): Cursor;
  /** For one that has to wait for something before it can open. */
  streamLater?(run: AsyncRun): Promise<Cursor>;
}

/** Only the async loop meets such a node, and it never asks for `generate`. */
export function streamed<T>(call: Call, op: AsyncProducer, others?: readonly Plan[]): Plan<T> {
  return producer(call, op as Producer<T>, others);
}

async function* concatenate(run: AsyncRun, parts: Iterable<Plan>): AsyncIterator<unknown> {
  for (const part of parts) {
    run.checkOpen();
    yield* run.read(part, run.drainer);
  }
}

async function* combine<In, Out>(
  run: AsyncRun,
  combiner: Combiner<In, Out>,
  plans: readonly Plan<In>[],
): AsyncIterator<Out> {
  const readers = plans.map((plan) => run.read(plan));
  while (combiner.wanted >= 0) {
    const result = await readers[combiner.wanted].next();
    run.checkOpen();
    const element = combiner.accept(result.done ? NOTHING : result.value);
    if (element !== NOTHING) yield element;
  }
}

/** Runs an async plan. Each loop has a run of its own, which closes what that loop opened. */
export class AsyncRun extends Scope implements Run {
  /** It has no loop, so what it reads goes to the user. */
  private isOutermost = true;
  /** Once its loop is linked: the drainer of what feeds that loop. */
  drainer: Drainer = undefined;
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
  read<T>(plan: Plan<T>, drainer?: Drainer, depth: number = this.depth, isNew: boolean = this.isOutermost): Reader<T> {
    const run = this.child(plan, depth);
    run.drainer = drainer;
    const planned = run.planned(plan, true);
    const link = (): Awaitable<Opened> => {
      if (isNew) holdSources(run, plan);
      return run.link(planned, NO_NEXT, undefined);
    };
    const reader = this.readerOf<T>(run, link, true, signalsOf(plan));
    if (this.isOutermost) reader.discard = () => discardHead(plan);
    return reader;
  }

  /** The elements of a source that a callback returned. */
  readReturned<T>(call: Call, source: unknown): Reader<T> {
    const plan = planOf<T>(call, source);
    // An operator may ask for a source long before it reads it.
    if (!this.closed) holdSources(this, plan);
    return this.readNested(call, plan, undefined);
  }

  // Steps hand these two to the async loop, which knows a cursor when it sees one.

  open<T>(plan: Plan<T>, drainer?: Drainer): Iterable<T> {
    return this.read(plan, drainer) as never;
  }

  openReturned<T>(call: Call, source: unknown, drainer?: Drainer): Iterable<T> {
    if (isPlainArray(source)) return source as T[];
    const plan = planOf(call, source);
    checkEnds(plan, drainer);
    const { stream }: AsyncProducer = plan.op;
    // A bare source opens now, so that it is this loop's to close from the moment that it is delivered.
    return (stream && !plan.call.input ? stream(this) : this.readNested(call, plan, drainer)) as never;
  }

  async finish<R>(written: ResultPlan<R>): Promise<R> {
    const run = this.child(written, this.depth);
    // Every async plan has to be run, since none is counted or indexed.
    const plan = run.planned(written, false) as TerminalNode<R>;
    const link = (): Awaitable<Opened> => {
      checkFinishes(plan);
      run.drainer = drainerOfInput(plan, undefined);
      if (this.isOutermost) holdSources(run, written);
      return run.link(plan.input, plan.op.start(), plan);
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

  /** Opens what feeds `_consumer`, the first stage of this run's loop. */
  protected cursorOf(node: Plan, _consumer: AnyNode | undefined): Awaitable<Cursor> {
    if (node.input !== undefined) {
      const run = this.child(node, this.depth);
      run.drainer = this.drainer;
      return this.readerOf(run, () => run.link(node, NO_NEXT, undefined), true, []);
    }
    if (node.op.combiner) return combine(this, node.op.combiner(), node.others ?? []);
    const op: AsyncProducer = node.op;
    return op.stream?.(this) ?? op.streamLater?.(this) ?? concatenate(this, isConcat(node.op) ? node.op.parts() : []);
  }

  private readNested<T>(call: Call, plan: Plan<T>, drainer: Drainer): Reader<T> {
    const depth = this.depth + plan.depth + 1;
    checkDepth(call.name, depth);
    // A callback may deliver a query after its run has been left.
    if (this.closed) discardHead(plan).catch(ignore);
    return this.read(plan, drainer, depth, true);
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
  private link(node: Plan, head: Sink<unknown> | undefined, consumer: AnyNode | undefined): Awaitable<Opened> {
    if (head?.done) return { head, open: undefined };
    if (node.input === undefined || (head && !this.fuses())) return { head, open: () => this.cursorOf(node, consumer) };
    checkFinishes(node);
    const { op, input }: StageNode = node;
    const { drainer } = this;
    this.drainer = drainerOfInput(node, drainer);
    const linkInput = (table?: unknown): Awaitable<Opened> =>
      this.link(input, op.start(head ?? NO_NEXT, this, table, drainer), node);
    const table = op.table?.();
    return table ? descend(() => this.finish(table)).then(linkInput) : linkInput();
  }
}
