import { optimize } from '../../optimizer/optimize';
import type { Call } from '../../plan/call';
import { checkFinishes } from '../../plan/facts';
import { type Combiner, Fact, type Operator, type PlanNode, type Run } from '../../plan/node';
import type { Step } from '../../plan/step';
import { isPlainArray } from '../../sources/array';
import { checkDepth } from '../../values/limits';
import { NOTHING } from '../../values/nothing';
import type { Awaitable } from '../types';
import { type Cursor, loop, type Opened } from './loop';
import { Reader } from './reader';
import { Scope } from './scope';
import { signalsOf } from './signals';

/** What an async source has in place of `generate`, as has an operator that needs more than steps. */
export interface AsyncOperator extends Operator {
  stream?(run: AsyncRun): Cursor;
  /** For one that has to wait for something before it can open. */
  streamLater?(run: AsyncRun): Promise<Cursor>;
}

async function* concatenate(run: AsyncRun, parts: Iterable<PlanNode>): AsyncIterator<unknown> {
  for (const part of parts) {
    run.checkOpen();
    yield* run.read(part);
  }
}

async function* combine(run: AsyncRun, combiner: Combiner, plans: readonly PlanNode[]): AsyncIterator<unknown> {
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
  constructor(
    protected readonly asWritten: boolean = false,
    /** The stages of the queries that returned this one from a callback. */
    protected readonly depth: number = 0,
    /** The signals that this run, or one above it, listens to. */
    private heard: readonly AbortSignal[] = [],
  ) {
    super();
  }

  /** The elements of a plan. Nothing opens until they are read. */
  read(plan: PlanNode, depth: number = this.depth): Reader {
    const run = this.child(plan, depth);
    return this.readerOf(run, run.planned(plan, true), true, signalsOf(plan));
  }

  // Steps hand these two to the async loop, which knows a cursor when it sees one.

  open(plan: PlanNode): Iterable<unknown> {
    return this.read(plan) as never;
  }

  openReturned(call: Call, source: unknown): Iterable<unknown> {
    if (isPlainArray(source)) return source;
    const plan = call.face.planOf(call.name, source);
    const { stream }: AsyncOperator = plan.op;
    // A bare source opens now, so that it is this loop's to close from the moment that it is delivered.
    if (stream && !plan.call.input) return stream(this) as never;
    const depth = this.depth + plan.depth + 1;
    checkDepth(call.name, depth);
    return this.read(plan, depth) as never;
  }

  async finish(written: PlanNode): Promise<unknown> {
    const run = this.child(written, this.depth);
    const plan = run.planned(written, false);
    await this.readerOf(run, plan, false, signalsOf(written)).next();
    this.checkOpen();
    return plan.op.outcome?.();
  }

  /** A run that goes on when this one is closed. */
  apart(): AsyncRun {
    return new AsyncRun(this.asWritten, this.depth);
  }

  protected child(plan: PlanNode, depth: number): AsyncRun {
    return new AsyncRun(this.asWritten || plan.has(Fact.AsWritten), depth);
  }

  protected planned(plan: PlanNode, mayStop: boolean): PlanNode {
    return this.asWritten ? plan : optimize(plan, mayStop);
  }

  /** Whether this run's loop takes in the steps of more than one node. */
  protected fuses(): boolean {
    return !this.asWritten;
  }

  /** Opens what feeds `_consumer`, the first stage of this run's loop. */
  protected cursorOf(node: PlanNode, _consumer: PlanNode | undefined): Awaitable<Cursor> {
    const op: AsyncOperator = node.op;
    if (node.input && op.steps) return this.readerOf(this.child(node, this.depth), node, true, []);
    if (op.combiner) return combine(this, op.combiner(), node.others ?? []);
    return op.stream?.(this) ?? op.streamLater?.(this) ?? concatenate(this, op.parts?.() ?? []);
  }

  private readerOf(run: AsyncRun, plan: PlanNode, yields: boolean, signals: AbortSignal[]): Reader {
    const unheard = signals.filter((signal) => !this.heard.includes(signal));
    run.heard = this.heard.concat(unheard);
    return new Reader(
      loop(run, () => run.link(plan), yields),
      run,
      this,
      unheard,
    );
  }

  /** Links the steps of a chain's last stages, in the order that generators would start. */
  private link(node: PlanNode, head?: Step, consumer?: PlanNode): Awaitable<Opened> {
    const { input, op } = node;
    if (head?.done) return { head, open: undefined };
    if (!input || !op.steps || (head && !this.fuses())) return { head, open: () => this.cursorOf(node, consumer) };
    checkFinishes(node);
    const linkInput = (table?: unknown): Awaitable<Opened> =>
      this.link(input, op.steps?.(this, table).followedBy(head), node);
    return op.table ? this.finish(op.table()).then(linkInput) : linkInput();
  }
}
