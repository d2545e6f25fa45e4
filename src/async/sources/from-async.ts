import { runFor } from '../../engine/fused-run';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import type { Plan } from '../../plan/node';
import { sharedPlan } from '../../query/chain';
import { SYNC } from '../../query/face';
import { sourceTitle } from '../../sources/array';
import { fromSource } from '../../sources/from';
import { isObject, isThenable } from '../../values/kinds';
import { type AsyncProducer, type AsyncRun, streamed } from '../engine/async-run';
import { cursorOver } from '../engine/loop';
import { ignore } from '../engine/scope';
import { holdEarlyError, isAsyncSource, openCursor } from './streams';

/** A source that a function gives for each run. */
export function returnedSource(call: Call, open: (run: AsyncRun) => unknown): AsyncProducer {
  return {
    facts: Fact.None,
    async streamLater(run) {
      // From a microtask on, no stream can start to flow between the function's return and the opening.
      await undefined;
      run.checkOpen();
      return cursorOver(run.openReturned(call, await open(run)));
    },
  };
}

function promisedSource(call: Call, promise: PromiseLike<unknown>): AsyncProducer {
  // It may fail before a run gets to it. The run then reports that.
  if ((promise as Promise<unknown>)[Symbol.toStringTag] === 'Promise') promise.then(undefined, ignore);
  return returnedSource(call, () => promise);
}

/** It states no count and no view: elements may be promises, which have to be awaited in turn. */
export function fromAsyncSource(call: Call, _input: unknown, source: unknown): Plan {
  const node = (op: Partial<AsyncProducer>): Plan =>
    streamed(call, { facts: Fact.None, ...op, title: () => sourceTitle(source, 'fromAsync') });
  if (typeof source === 'function') return node(returnedSource(call, () => (source as () => unknown)()));
  if (isObject(source) && isAsyncSource(source)) {
    holdEarlyError(source);
    return node({ stream: () => openCursor(call, source) });
  }
  if (isThenable(source)) return node(promisedSource(call, source));
  const plan = sharedPlan(SYNC, source) ?? fromSource(call, undefined, source);
  return node({
    facts: plan.facts & (Fact.Endless | Fact.AsWritten),
    stream: () => cursorOver(runFor(plan).open(plan)),
  });
}
