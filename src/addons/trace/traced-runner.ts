import { show } from '../../base/values/show';
import type { Runner } from '../../plan/call';
import type { AnyNode, ResultPlan, Plan } from '../../plan/node';
import { DeferredIterator } from '../../plan/steps/iteration';
import type { Recorder } from './recorder';
import { TracedAsyncRun, TracedRun } from './traced-runs';

/** Starts the runs of the queries that a recorder observes, and logs how they begin and end. */
export class TracedRunner implements Runner {
  constructor(private readonly recorder: Recorder) {}

  finish(plan: ResultPlan): unknown {
    const { recorder } = this;
    const stage = recorder.start(plan);
    const logged = (result: unknown): unknown => {
      recorder.log.add(stage, 'result', `returns ${show(result)}`, result);
      stage.phase = 'finished';
      return result;
    };
    const failed = (error: unknown): never => {
      stage.phase = 'finished';
      throw error;
    };
    if (plan.call.context.isAsync)
      return new TracedAsyncRun(recorder, this.isAsWritten(plan)).finish(plan).then(logged, failed);
    try {
      return logged(new TracedRun(recorder, this.isAsWritten(plan)).finish(plan));
    } catch (error) {
      return failed(error);
    }
  }

  iterate(plan: Plan): unknown {
    const { recorder } = this;
    const { isAsync } = plan.call.context;
    recorder.start(plan, isAsync ? 'for await' : 'for...of');
    if (isAsync) return new TracedAsyncRun(recorder, this.isAsWritten(plan)).read(plan);
    return new DeferredIterator(() => new TracedRun(recorder, this.isAsWritten(plan)).open(plan));
  }

  private isAsWritten(plan: AnyNode): boolean {
    return !this.recorder.optimizes || plan.isAsWritten;
  }
}
