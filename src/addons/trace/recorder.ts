import { isAsyncSource } from '../../async/sources/shapes';
import { isThenable } from '../../base/values/kinds';
import { checkDepth } from '../../base/values/limits';
import { NOTHING } from '../../base/values/nothing';
import { show, showCall } from '../../base/values/show';
import { reasonFor } from '../../engine/explain';
import { isSort } from '../../operators/stages/order/sort';
import { isWithin } from '../../operators/stages/order/within';
import { optimize } from '../../optimizer/optimize';
import type { Call, Observer, Runner } from '../../plan/call';
import type { AnyFunction } from '../../plan/callbacks';
import { Kind } from '../../plan/kind';
import type { AnyNode, Plan, StageNode } from '../../plan/node';
import { outline } from '../../plan/outline';
import { View } from '../../plan/view';
import { Copies } from './copies';
import type { Log, LoggedStage } from './log';
import { addNotes } from './notes';
import { type Destination, into, type Probe } from './observed/probe';
import { isSource, StageWatch } from './stage-watch';

/** Knows which stage each call is, and logs what stages tell it. Calls that it does not know run unobserved. */
export class Recorder implements Observer, Probe {
  readonly runner: Runner;
  readonly drainsBySteps = false;
  readonly optimize = optimize;
  /** The reason for each rule that fired, by its name. */
  readonly rules = new Map<string, string>();
  /** How many of the query's callbacks are running. The queries that they make are their own business. */
  callbacksRunning = 0;
  private readonly stages = new Map<Call, LoggedStage>();
  private readonly copies = new Copies(this, (calls) => checkDepth('trace', calls + this.log.stages.length));
  /** The node that each call ends in, where elements leave its stage. */
  private readonly outlets = new Set<unknown>();

  constructor(
    readonly log: Log,
    readonly optimizes: boolean,
    runnerFor: (recorder: Recorder) => Runner,
  ) {
    this.runner = runnerFor(this);
  }

  adopt<T>(plan: Plan<T>): Plan<T> {
    if (plan.call.context.observer !== this) return this.copies.of(plan) as Plan<T>;
    if (!this.stages.has(plan.call) && this.callbacksRunning === 0) this.addStage(plan);
    return plan;
  }

  /** Logs the start of a run, and what the optimizer makes of it. Returns the stage that gets its elements. */
  start(plan: AnyNode, loop?: string): LoggedStage {
    const last = this.stages.get(plan.call);
    const stage = loop ? this.log.addStage(loop, loop, last) : this.addStage(plan);
    if (loop && last) last.loop = stage;
    for (const { call } of outline(plan)) {
      const reused = this.stages.get(call);
      if (reused?.phase === 'finished') reused.phase = 'unasked';
    }
    stage.phase = 'working';
    this.log.add(stage, 'start', 'starts a run');
    if (!this.optimizes || plan.isAsWritten) return stage;
    for (const rule of addNotes(plan, (call) => this.stages.get(call)))
      this.rules.set(rule.name, reasonFor(rule, plan));
    return stage;
  }

  watch(node: AnyNode, destination: Destination): StageWatch | undefined {
    const stage = this.stages.get(node.call);
    const reader = destination.watch as StageWatch | undefined;
    // A source that is read backwards by slices turns each one round. That is no work of the stage that asked.
    const turnsSlice = node.op.kind === Kind.Reverse && reader?.node.op.replaces && !this.outlets.has(node.op);
    if (!stage || turnsSlice) return undefined;
    return new StageWatch(
      this.log,
      node,
      stage,
      this.consumerAt(destination),
      isSource(node) || this.outlets.has(node.op),
    );
  }

  callback<F extends AnyFunction>(call: Call, callback: F): F {
    const observed = (...args: unknown[]): unknown => {
      const stage = this.stages.get(call);
      const asking = `asks its callback about ${args
        .slice(0, callback.length || 1)
        .map((arg) => show(arg))
        .join(', ')}`;
      const event = stage && this.log.add(stage, 'call', args.length > 0 ? asking : 'asks its callback', args[0]);
      const end = stage && call.context.isAsync ? this.log.begin(stage, 'call', args[0]) : undefined;
      const answered = (answer: unknown): unknown => {
        if (event) event.text += `: ${show(answer)}`;
        end?.('done');
        return answer;
      };
      const failed = (error: unknown): never => {
        end?.('failed');
        throw error;
      };
      this.callbacksRunning++;
      try {
        const answer = callback(...(args as never[]));
        if (call.context.isAsync && isThenable(answer) && !isAsyncSource(answer))
          return Promise.resolve(answer).then(answered, failed);
        return answered(answer);
      } catch (error) {
        return failed(error);
      } finally {
        this.callbacksRunning--;
      }
    };
    // Its arity decides whether it gets an index.
    return Object.defineProperty(observed, 'length', { value: callback.length }) as unknown as F;
  }

  view<T>(node: Plan<T>, view: View<T>): View<T> {
    const stage = this.stages.get(node.call);
    if (!stage || !this.outlets.has(node.op)) return view;
    const source = isSource(node) ? stage : this.listBehind(node);
    return new View<T>(view.length, (position) => {
      const element = view.at(position);
      if (element === NOTHING) return element;
      const inSource = source === stage ? position : view.start + position;
      if (source) this.log.add(source, 'read', `reads position ${inSource}: ${show(element)}`, element, inSource);
      if (source !== stage) this.log.add(stage, 'pass', `passes on ${show(element)}`, element);
      return element;
    });
  }

  discarded(call: Call, element: unknown, wasHeld: boolean): void {
    const stage = this.stages.get(call);
    if (!stage) return;
    stage.turnedAway ||= !wasHeld;
    this.log.add(stage, 'drop', `${wasHeld ? 'lets go of' : 'drops'} ${show(element)}`, element);
  }

  held(call: Call, value: unknown): void {
    const stage = this.stages.get(call);
    if (stage) this.log.addWithoutStopping(stage, 'buffer', `holds ${show(value)}`, value);
  }

  requested(call: Call, description: string): (rows: number) => void {
    const stage = this.stages.get(call);
    if (stage) this.log.addWithoutStopping(stage, 'call', `is asked for ${description}`, description);
    let end = stage && this.log.begin(stage, 'request', description);
    return () => {
      end?.('done');
      end = undefined;
    };
  }

  /** A stage is seen to hold the elements that fill its table. What it does with other second sources does not show. */
  private consumerAt({ watch, role }: Destination): StageWatch | undefined {
    const consumer = watch as StageWatch | undefined;
    if (role === 'input') return consumer;
    const table = role === 'table' ? (consumer?.node as StageNode | undefined)?.op.table?.() : undefined;
    return table && this.watch(table, into(undefined));
  }

  /** A `SortedList` hands a range straight to `within`, so no view of its own stage sees those reads. */
  private listBehind({ op, input }: Plan): LoggedStage | undefined {
    return input && isWithin(op) && op.stated.index ? this.stages.get(input.call) : undefined;
  }

  private addStage(plan: AnyNode): LoggedStage {
    const { call, op, input } = plan;
    const previous = call.input && this.stages.get(call.input.call);
    const label = op.title?.() ?? showCall(call);
    // A `thenBy` or a `within` takes the place of the stage that it was called on.
    const replaces = (isSort(op) || isWithin(op)) && input !== call.input;
    // Only the first can: a second range of the same list gets a stage beside it.
    const takesOver = replaces && previous && previous.node === call.input;
    const feeder = replaces ? input && this.stages.get(input.call) : previous;
    const stage = takesOver ? Object.assign(previous, { label }) : this.log.addStage(call.name, label, feeder);
    if (!call.input) stage.name = label.slice(0, label.indexOf('('));
    stage.node = plan;
    this.stages.set(call, stage);
    this.outlets.add(op);
    return stage;
  }
}
