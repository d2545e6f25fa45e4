import { isAsyncSource } from '../../../async/sources/shapes';
import { isThenable } from '../../../base/values/kinds';
import { checkDepth } from '../../../base/values/limits';
import { NOTHING } from '../../../base/values/nothing';
import { optimize } from '../../../optimizer/optimize';
import type { Call, Observer } from '../../../plan/call';
import type { AnyFunction } from '../../../plan/callbacks';
import type { AnyNode, Plan } from '../../../plan/node';
import { View } from '../../../plan/view';
import { Copies } from '../copies';
import type { Destination, Probe, Watch } from '../observed/probe';
import { Clock } from './clock';
import type { Meter } from './meter';
import { Meters } from './meters';
import { NestedProbe } from './nested';
import { NestedRunner, ProfiledRunner } from './runners';
import { StageGauge } from './stage-gauge';

/** One profile: it observes the copy of a query, and adds what that does to the meters of its stages. */
export class Profiler implements Observer, Probe {
  readonly meters = new Meters();
  readonly nestedRunner = new NestedRunner((plan) => this.nestedProbe(this.clock.current, plan));
  readonly clock: Clock = new Clock(this.nestedRunner);
  readonly runner: ProfiledRunner = new ProfiledRunner(this);
  readonly drainsBySteps = true;
  readonly optimize = optimize;
  private readonly copies = new Copies(this, (calls) => checkDepth('profile', calls - 1));
  private readonly opened = new WeakSet<Call>();
  /** The `memoize` that reads a call. An async one does so in a run apart, which has no destination. */
  private readonly caches = new WeakMap<Call, StageGauge>();
  /** A nested query is being optimized. It may be built on the copy, but the rows that it reads are its own. */
  private isPlanningNested = false;

  adopt<T>(plan: Plan<T>): Plan<T> {
    return plan.call.context.observer === this ? plan : (this.copies.of(plan) as Plan<T>);
  }

  callback<F extends AnyFunction>(call: Call, callback: F): F {
    const counted = (...args: never[]): unknown => {
      const meter = this.meters.of(call);
      if (!meter) return callback(...args);
      meter.calls++;
      return call.context.isAsync ? this.awaited(meter, () => callback(...args)) : callback(...args);
    };
    // Its arity decides whether it gets an index.
    return Object.defineProperty(counted, 'length', { value: callback.length }) as unknown as F;
  }

  view<T>(node: Plan<T>, view: View<T>): View<T> {
    const { clock } = this;
    const meter = this.meters.of(node.call);
    if (!meter || this.isPlanningNested) return view;
    return new View<T>(view.length, (position) => {
      const reader = clock.current;
      const element = clock.time(meter, () => view.at(position));
      if (element !== NOTHING && reader && reader !== meter) {
        meter.rowsOut++;
        reader.rowsIn++;
      }
      return element;
    });
  }

  discarded(): void {}

  requested(call: Call): (rows: number) => void {
    const meter = this.meters.of(call) ?? this.meters.ownCode;
    meter.requests++;
    return (rows) => void (meter.rowsFetched += rows);
  }

  watch(node: Plan, { watch, role }: Destination): Watch | undefined {
    const consumer = (watch as StageGauge | undefined) ?? this.caches.get(node.call);
    const meter = this.meters.of(node.call) ?? consumer?.meter;
    if (!meter) return undefined;
    if (meter !== consumer?.meter) {
      if (this.opened.has(node.call)) meter.reruns++;
      this.opened.add(node.call);
    }
    const made = new StageGauge(this.clock, meter, node, consumer, role === 'table');
    if (node.call.name === 'memoize' && node.call.input) this.caches.set(node.call.input.call, made);
    return made;
  }

  returned(plan: Plan, call: Call): Probe {
    return this.nestedProbe(this.meters.of(call) ?? this.clock.current, plan, true);
  }

  private nestedProbe(meter: Meter | undefined, plan: AnyNode, isReturned?: boolean): Probe {
    return new NestedProbe(meter ?? this.meters.ownCode, plan, this.optimizeNested, isReturned);
  }

  private readonly optimizeNested = <Node extends AnyNode>(plan: Node, mayStop: boolean): Node => {
    const wasPlanning = this.isPlanningNested;
    this.isPlanningNested = true;
    try {
      return optimize(plan, mayStop);
    } finally {
      this.isPlanningNested = wasPlanning;
    }
  };

  private awaited(meter: Meter, call: () => unknown): unknown {
    const answer = this.clock.time(meter, call);
    if (!isThenable(answer) || isAsyncSource(answer)) return answer;
    // Another thenable may start its work each time that it is asked.
    const promise = Promise.resolve(answer);
    this.clock.charge();
    meter.awaitCall(promise);
    return promise;
  }
}
