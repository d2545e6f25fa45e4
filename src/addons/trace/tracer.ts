import { PLAN } from '../../plan/shared';
import { type AnyQuery, withPlan } from '../../query/calls';
import type { Listener } from './listener';
import { Log, type LoggedStage } from './log';
import { Recorder } from './recorder';
import { report } from './report';
import { TracedRunner } from './traced-runner';
import type { Trace } from './types';

/** One trace: it makes observed copies of queries, and reports on all the runs that they make. */
export class Tracer {
  private readonly recorder: Recorder;

  constructor(optimizes: boolean, limit: number, listener?: Listener) {
    this.recorder = new Recorder(new Log(limit, listener), optimizes, (recorder) => new TracedRunner(recorder));
  }

  /** As they stand now. */
  get stages(): readonly Readonly<LoggedStage>[] {
    return this.recorder.log.stages;
  }

  /** A copy of a query, of the same class, whose runs are recorded. */
  watch<Q extends AnyQuery>(query: Q): Q {
    if (this.recorder.callbacksRunning > 0) return query;
    return withPlan(query, this.recorder.adopt(query[PLAN]));
  }

  finish<R>(outcome: { result: R } | { error: unknown }): Trace<R> {
    const { log, rules } = this.recorder;
    log.finished = true;
    const status = log.overflow > 0 ? 'stopped' : 'error' in outcome ? 'failed' : 'done';
    const facts: Omit<Trace<R>, 'text'> = {
      status,
      result: status === 'done' && 'result' in outcome ? outcome.result : undefined,
      error: status === 'failed' && 'error' in outcome ? outcome.error : undefined,
      stages: log.stages.map(({ name, label, input, notes, totals }) => ({ name, label, input, notes, totals })),
      events: log.events,
      rules: Array.from(rules, ([name, reason]) => ({ name, reason })),
    };
    return { ...facts, text: report(facts) };
  }
}
