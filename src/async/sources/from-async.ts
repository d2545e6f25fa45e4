import { runFor } from '../../engine/fused-run';
import type { Call } from '../../plan/call';
import { Fact, PlanNode } from '../../plan/node';
import { sharedPlan } from '../../query/chain';
import { SYNC } from '../../query/face';
import { sourceLabel } from '../../sources/array';
import { fromSource } from '../../sources/from';
import { isObject, isThenable } from '../../values/kinds';
import type { AsyncOperator, AsyncRun } from '../engine/async-run';
import { type Cursor, cursorOver } from '../engine/loop';
import { ignore } from '../engine/scope';
import { isAsyncSource, openCursor } from './streams';

/** Checks what a function or a promise gave for this run. */
export function openerFor(call: Call, run: AsyncRun, source: unknown): () => Cursor {
  if (!isObject(source) || !isAsyncSource(source) || sharedPlan(call.face, source)) {
    return () => cursorOver(run.openReturned(call, source));
  }
  // Read by the run's own loop, which saves a wait for each element.
  return () => openCursor(call, source);
}

/** Closes what a function opened for a run that was aborted in the meantime. */
async function discard(open: () => Cursor): Promise<void> {
  const cursor = open();
  cursor.interrupt?.();
  await cursor.return?.();
}

function functionSource(call: Call, open: () => unknown): AsyncOperator {
  return {
    async prepare(run) {
      const opener = openerFor(call, run, await open());
      if (run.closed) discard(opener).catch(ignore);
      return opener;
    },
  };
}

function promisedSource(call: Call, promise: PromiseLike<unknown>): AsyncOperator {
  // It may fail before a run gets to it. The run then reports that.
  if ((promise as Promise<unknown>)[Symbol.toStringTag] === 'Promise') promise.then(undefined, ignore);
  return { prepare: async (run) => openerFor(call, run, await promise) };
}

/** It states no count and no view: elements may be promises, which have to be awaited in turn. */
export function fromAsyncSource(call: Call, _input: unknown, source: unknown): PlanNode {
  const node = (op: AsyncOperator, facts: Fact = Fact.None): PlanNode =>
    new PlanNode(call, undefined, facts, { ...op, label: () => sourceLabel(source, 'fromAsync') });
  if (typeof source === 'function') return node(functionSource(call, source as () => unknown));
  if (isObject(source) && isAsyncSource(source)) return node({ stream: () => openCursor(call, source) });
  if (isThenable(source)) return node(promisedSource(call, source));
  const plan = sharedPlan(SYNC, source) ?? fromSource(call, undefined, source);
  return node({ stream: () => cursorOver(runFor(plan).open(plan)) }, plan.facts & (Fact.Endless | Fact.AsWritten));
}
