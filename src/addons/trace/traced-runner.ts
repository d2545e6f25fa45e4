import { show } from '../../base/values/show';
import type { Runner } from '../../plan/call';
import type { AnyNode, Plan, ResultPlan } from '../../plan/node';
import { type EndWatcher, into } from './observed/probe';
import { observedRunner } from './observed/runner';
import type { Recorder } from './recorder';

/** Starts the runs of the queries that a recorder observes, and logs how they begin and end. */
export class TracedRunner implements Runner {
  constructor(private readonly recorder: Recorder) {}

  finish(plan: ResultPlan): unknown {
    const { recorder } = this;
    const stage = recorder.start(plan);
    const logged = (result: unknown): unknown => {
      recorder.log.add(stage, 'result', `returns ${show(result)}`, result);
      stage.phase = 'finished';
      return recorder.log.listener ? recorder.log.listener.returned(stage.name, result) : result;
    };
    const failed = (error: unknown): never => {
      stage.phase = 'finished';
      throw error;
    };
    const runner = this.runnerFor(plan);
    if (plan.call.context.isAsync) return (runner.finish(plan) as Promise<unknown>).then(logged, failed);
    try {
      return logged(runner.finish(plan));
    } catch (error) {
      return failed(error);
    }
  }

  iterate(plan: Plan): unknown {
    this.recorder.start(plan, plan.call.context.isAsync ? 'for await' : 'for...of');
    return this.runnerFor(plan).iterate(plan);
  }

  private runnerFor(plan: AnyNode): Runner {
    const { recorder } = this;
    const watchEnd: EndWatcher = (terminal) => terminal && recorder.watch(terminal, into(undefined));
    return observedRunner(plan, recorder, watchEnd, !recorder.optimizes || plan.isAsWritten);
  }
}
