import { EMPTY_PIPELINE } from '../direct/pipeline';
import type { Face } from '../plan/call';
import { DeferredIterator } from '../plan/iteration';
import type { AnyNode } from '../plan/node';
import { type Chain, PLAN } from '../query/chain';
import { show } from '../values/show';
import type { Listener } from './listener';
import { Log, type Stage } from './log';
import { Recorder } from './recorder';
import { report } from './report';
import { TracedAsyncRun, TracedRun } from './traced-runs';
import type { Trace } from './types';

/** One trace: it makes observed copies of queries, and reports on all the runs that they make. */
export class Tracer {
  private readonly recorder: Recorder;

  constructor(optimizes: boolean, limit: number, listener?: Listener) {
    this.recorder = new Recorder(new Log(limit, listener), optimizes, (face) => this.observed(face));
  }

  get eventCount(): number {
    return this.recorder.log.events.length;
  }

  /** For each stage, the node that its call ends in. A loop has none. */
  get nodes(): (AnyNode | undefined)[] {
    return this.recorder.log.stages.map(({ node }) => node);
  }

  /** A copy of a query, of the same class, whose runs are recorded. */
  watch<Q extends Chain>(query: Q): Q {
    if (this.recorder.callbacksRunning > 0) return query;
    const plan = this.recorder.adopt(query[PLAN]);
    return Object.assign(Object.create(query.constructor.prototype as object) as Q, query, {
      plan,
      array: undefined,
      pipeline: EMPTY_PIPELINE,
      face: plan.call.face,
    });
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
      rules: Array.from(rules, ({ name, why }) => ({ name, reason: why })),
    };
    return { ...facts, text: report(facts) };
  }

  private observed(face: Face): Face {
    const { recorder } = this;
    const asWritten = (plan: AnyNode): boolean => !recorder.optimizes || plan.isAsWritten;
    const logged = (stage: Stage, result: unknown): unknown => {
      recorder.log.add(stage, 'result', `returns ${show(result)}`, result);
      stage.phase = 'finished';
      return result;
    };
    const failed = (stage: Stage, error: unknown): never => {
      stage.phase = 'finished';
      throw error;
    };
    return {
      ...face,
      observer: recorder,
      finish(plan) {
        const stage = recorder.start(plan);
        if (face.awaits) {
          return new TracedAsyncRun(recorder, asWritten(plan)).finish(plan).then(
            (result) => logged(stage, result),
            (error: unknown) => failed(stage, error),
          );
        }
        try {
          return logged(stage, new TracedRun(recorder, asWritten(plan)).finish(plan));
        } catch (error) {
          return failed(stage, error);
        }
      },
      iterate(plan) {
        recorder.start(plan, face.awaits ? 'for await' : 'for...of');
        if (face.awaits) return new TracedAsyncRun(recorder, asWritten(plan)).read(plan);
        return new DeferredIterator(() => new TracedRun(recorder, asWritten(plan)).open(plan));
      },
    };
  }
}
