import type { Runner } from '../../../plan/call';
import type { AnyNode, Plan, ResultPlan } from '../../../plan/node';
import { DeferredIterator, iterableOf } from '../../../plan/steps/iteration';
import type { Clock } from './clock';
import type { Meter } from './meter';
import type { Meters } from './meters';
import { type Destination, into, type Probe } from './probe';
import { ProfiledAsyncRun } from './profiled-async-run';
import { ProfiledRun } from './profiled-run';
import { StageGauge } from './stage-gauge';

/** Starts the runs of the queries that a stage runs. */
export class NestedRunner implements Runner {
  constructor(private readonly probeFor: (plan: AnyNode) => Probe) {}

  finish(plan: ResultPlan): unknown {
    const Run = plan.call.context.isAsync ? ProfiledAsyncRun : ProfiledRun;
    return new Run(this.probeFor(plan), plan.isAsWritten, into(undefined)).finish(plan);
  }

  iterate(plan: Plan): unknown {
    const probe = this.probeFor(plan);
    if (plan.call.context.isAsync) return new ProfiledAsyncRun(probe, plan.isAsWritten, into(undefined)).read(plan);
    return new DeferredIterator(() => new ProfiledRun(probe, plan.isAsWritten, into(undefined)).open(plan));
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
    const destinationOf = (terminal: AnyNode): Destination => into(new StageGauge(clock, meter, terminal));
    if (plan.call.context.isAsync) {
      return new ProfiledAsyncRun(profiler, plan.isAsWritten, destinationOf(plan)).finish(plan);
    }
    const run = new ProfiledRun(profiler, plan.isAsWritten, into(undefined));
    return clock.time(meter, () => run.finish(plan, destinationOf));
  }

  iterate(plan: Plan): unknown {
    if (this.isInsideStage) return this.profiler.nestedRunner.iterate(plan);
    const { profiler } = this;
    const { isAsync } = plan.call.context;
    const loop = profiler.meters.start(plan, isAsync ? 'for await' : 'for...of');
    const destination = into(new StageGauge(profiler.clock, loop));
    if (isAsync) return new ProfiledAsyncRun(profiler, plan.isAsWritten, destination).read(plan);
    const elements = new ProfiledRun(profiler, plan.isAsWritten, destination).open(plan);
    return new DeferredIterator(() => iterableOf(() => this.timingBody(loop, elements[Symbol.iterator]())));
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
