import { isThenable } from '../../base/values/kinds';
import { runFor } from '../../engine/fused-run';
import { planOf } from '../../operators/arguments/sources';
import { isPlainArray, sourceTitle } from '../../operators/sources/array';
import { notASource } from '../../operators/sources/array-like';
import { fromSource } from '../../operators/sources/from';
import type { Discardable } from '../../operators/sources/one-shot';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { Kind } from '../../plan/kind';
import { endlessIfAny, type Plan } from '../../plan/node';
import { sharedPlan } from '../../query/calls';
import { SYNC } from '../../query/context';
import { type AsyncProducer, type AsyncRun, streamed } from '../loop/async-run';
import { cursorOver } from '../loop/feed';
import { discardHead } from '../loop/head';
import type { Holdable } from '../loop/holds';
import { ignore } from '../loop/scope';
import { Delivery } from './delivery';
import { holdEarlyError } from './early-errors';
import { holdIfFlowing } from './flowing';
import { hasBuiltInThen, isAsyncSource, isQueryBuilder } from './shapes';
import { discardSource, openCursor } from './streams';

const BUILDER_FIX =
  'It is a query builder: pass () => builder.stream() or () => builder.execute(), or wrap it in defineSource().';

/** The operator of `fromAsync` has its source, if that is a plain array. */
export interface OverArray {
  readonly array?: readonly unknown[] | undefined;
}

/** A source that a function gives for each run. */
export function returnedSource(call: Call, open: (run: AsyncRun) => unknown): AsyncProducer {
  return {
    facts: Fact.None,
    async streamLater(run) {
      // From a microtask on, no stream can start to flow between the function's return and the opening.
      await undefined;
      run.checkOpen();
      const returned = open(run);
      // A pager is a promise of its first page, and a source of all its rows.
      const source = isAsyncSource(returned) ? returned : await returned;
      return cursorOver(run.openReturned(call, source, run.drainedBy));
    },
  };
}

function promisedSource(call: Call, promise: PromiseLike<unknown>): AsyncProducer & Discardable & Holdable {
  // A thenable with a `then` of its own may start its work only when that is called, as a database query does.
  const isUnderWay = hasBuiltInThen(promise);
  const delivery = isUnderWay ? new Delivery(call, promise) : undefined;
  const discardResult = async (): Promise<void> => discardHead(planOf(call, await promise));
  return {
    facts: Fact.None,
    streamLater: async (run) => cursorOver(run.openReturned(call, await promise, run.drainedBy)),
    hold: (run) => delivery?.hold(run),
    discard() {
      // Not waited for, since it may never settle.
      if (isUnderWay) discardResult().catch(ignore);
    },
  };
}

/** It states no count and no view: elements may be promises, which have to be awaited in turn. */
export function fromAsyncSource(call: Call, _input: unknown, source: unknown): Plan {
  const node = (op: AsyncProducer & Discardable & Holdable & OverArray): Plan =>
    streamed(call, { ...op, title: () => sourceTitle(source, 'fromAsync') });
  if (typeof source === 'function') return node(returnedSource(call, () => (source as () => unknown)()));
  if (isAsyncSource(source)) {
    holdEarlyError(source);
    return node({
      facts: Fact.None,
      hold: (run) => holdIfFlowing(run, call, source),
      stream: (run) => run.holds.get(source)?.release() ?? openCursor(call, source),
      discard: () => discardSource(call, source),
    });
  }
  if (isThenable(source)) return node(promisedSource(call, source));
  if (isQueryBuilder(source)) throw notASource(call.name, source, BUILDER_FIX);
  const plan = sharedPlan(SYNC, source) ?? fromSource(call, undefined, source);
  const array = isPlainArray(source) ? source : undefined;
  return node({
    array,
    facts: endlessIfAny([plan]),
    kind: plan.isAsWritten ? Kind.Unoptimized : Kind.Other,
    stream: () => cursorOver(array ?? runFor(plan).open(plan)),
    discard: () => discardHead(plan),
  });
}
