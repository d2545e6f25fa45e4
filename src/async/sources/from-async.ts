import { runFor } from '../../engine/fused-run';
import type { Call } from '../../plan/call';
import { Fact, PlanNode } from '../../plan/node';
import { sharedPlan } from '../../query/chain';
import { SYNC } from '../../query/face';
import { sourceTitle } from '../../sources/array';
import { fromSource } from '../../sources/from';
import { isObject, isThenable } from '../../values/kinds';
import type { AsyncOperator, AsyncRun } from '../engine/async-run';
import { cursorOver } from '../engine/loop';
import { ignore } from '../engine/scope';
import { holdEarlyError, isAsyncSource, openCursor } from './streams';

/** A source that a function gives for each run. */
export function returnedSource(call: Call, open: (run: AsyncRun) => unknown): AsyncOperator {
  return {
    async streamLater(run) {
      // From a microtask on, no stream can start to flow between the function's return and the opening.
      await undefined;
      run.checkOpen();
      return cursorOver(run.openReturned(call, await open(run)));
    },
  };
}

function promisedSource(call: Call, promise: PromiseLike<unknown>): AsyncOperator {
  // It may fail before a run gets to it. The run then reports that.
  if ((promise as Promise<unknown>)[Symbol.toStringTag] === 'Promise') promise.then(undefined, ignore);
  return returnedSource(call, () => promise);
}

/** It states no count and no view: elements may be promises, which have to be awaited in turn. */
export function fromAsyncSource(call: Call, _input: unknown, source: unknown): PlanNode {
  const node = (op: AsyncOperator, facts: Fact = Fact.None): PlanNode =>
    new PlanNode(call, undefined, facts, { ...op, title: () => sourceTitle(source, 'fromAsync') });
  if (typeof source === 'function') return node(returnedSource(call, () => (source as () => unknown)()));
  if (isObject(source) && isAsyncSource(source)) {
    holdEarlyError(source);
    return node({ stream: () => openCursor(call, source) });
  }
  if (isThenable(source)) return node(promisedSource(call, source));
  const plan = sharedPlan(SYNC, source) ?? fromSource(call, undefined, source);
  return node({ stream: () => cursorOver(runFor(plan).open(plan)) }, plan.facts & (Fact.Endless | Fact.AsWritten));
}
