import type { Runner } from '../../../plan/call';
import type { AnyNode, Plan, ResultPlan } from '../../../plan/node';
import { DeferredIterator, iterableOf } from '../../../plan/steps/iteration';
import type { Probe } from '../observed/probe';
import { observedRunner } from '../observed/runner';
import type { Clock } from './clock';
import type { Meter } from './meter';
import type { Meters } from './meters';
import { StageGauge } from './stage-gauge';

/** Starts the runs of the queries that a stage runs. */
export class NestedRunner implements Runner {
  constructor(private readonly probeFor: (plan: AnyNode) => Probe) {}

  finish(plan: ResultPlan): unknown {
    return observedRunner(plan, this.probeFor(plan)).finish(plan);
  }

  iterate(plan: Plan): unknown {
    return observedRunner(plan, this.probeFor(plan)).iterate(plan);
  }
}

/** As much of a `Profiler` as its runner needs. */
interface Measures extends Probe {
  readonly clock: Clock;
  readonly meters: Meters;
  readonly nestedRunner: Runner;
}

/** Starts the runs of the profiled query itself. */
export class ProfiledRunner implements Runner {
  constructor(private readonly profiler: Measures) {}

  finish(plan: ResultPlan): unknown {
    if (this.isInsideStage) return this.profiler.nestedRunner.finish(plan);
    const { profiler } = this;
    const { clock, meters } = profiler;
    const meter = meters.start(plan);
    const runner = observedRunner(plan, profiler, (terminal) => new StageGauge(clock, meter, terminal));
    return plan.call.context.isAsync ? runner.finish(plan) : clock.time(meter, () => runner.finish(plan));
  }

  iterate(plan: Plan): unknown {
    if (this.isInsideStage) return this.profiler.nestedRunner.iterate(plan);
    const { profiler } = this;
    const { isAsync } = plan.call.context;
    const loop = profiler.meters.start(plan, isAsync ? 'for await' : 'for...of');
    const iterator = observedRunner(plan, profiler, () => new StageGauge(profiler.clock, loop)).iterate(plan);
    return isAsync
      ? iterator
      : new DeferredIterator(() => iterableOf(() => this.timingBody(loop, iterator as Iterator<unknown>)));
  }

  private get isInsideStage(): boolean {
    const { clock, meters } = this.profiler;
    return clock.current !== undefined && clock.current !== meters.ownCode;
  }

  /** What `run` does between two elements is the loop's body, so that goes on the loop's meter. */
  private timingBody(loop: Meter, iterator: Iterator<unknown>): Iterator<unknown> {
    const { clock, meters } = this.profiler;
    const leave = (): void => {
      if (clock.current === loop) clock.switchTo(meters.ownCode);
    };
    return {
      next() {
        if (clock.current === meters.ownCode) clock.switchTo(loop);
        let hasMore = false;
        try {
          const result = iterator.next();
          hasMore = !result.done;
          return result;
        } finally {
          if (!hasMore) leave();
        }
      },
      return() {
        leave();
        return iterator.return?.() ?? { done: true, value: undefined };
      },
    };
  }
}
