import { atCallerOf } from '../../base/values/blame';
import { isObject, isThenable } from '../../base/values/kinds';
import { isNothing } from '../../base/values/nothing';
import type { Cursor, Expansion } from '../../plan/steps/cursor';
import { badResult } from '../../plan/steps/iteration';
import { nextHolder, type Sink } from '../../plan/steps/step';
import { isAsyncSource } from '../sources/shapes';
import type { Awaitable } from '../types';
import { type LoopListener, Reader } from './reader';
import { type Closable, ignore, type Scope } from './scope';

/** An open cursor, and the step that its elements go to. */
class Feed implements Closable {
  /** Its latest `next()`, if it has had one, is unanswered or failed. */
  busy = true;
  /** A step wants no more. */
  stopped = false;
  /** Its `return()` came during a `next()`, and has been answered. */
  hasReturned = false;

  constructor(
    readonly cursor: Cursor,
    readonly head: Sink<unknown> | undefined,
    scope: Scope,
  ) {
    // A reader joins the scope by itself.
    if (!cursor.return || cursor instanceof Reader) return;
    // A callback may deliver a source after its run has been left.
    if (scope.closed) this.close();
    else scope.members.add(this);
  }

  close(): unknown {
    if (!this.busy) return this.cursor.return?.();
    // A silent source may never answer, so it is told and not waited for.
    this.cursor.interrupt?.();
    // Not at once, since a sync source may be the one that is aborting the run.
    return void Promise.resolve()
      .then(() => this.cursor.return?.())
      .then(() => (this.hasReturned = true))
      .catch(ignore);
  }
}

/** Steps give plain iterables, and what `openReturned` has opened for them. */
export function cursorOver(elements: Expansion<unknown>): Cursor {
  return !Array.isArray(elements) && 'next' in elements ? elements : elements[Symbol.iterator]();
}

/** The steps of one loop, and what feeds them. */
export interface Opened {
  readonly head: Sink<unknown> | undefined;
  /** Missing when a step is done before it starts. It must not open anything before it is called. */
  readonly open: (() => Awaitable<Cursor>) | undefined;
}

/**
 * The async loop: takes a source, and then what the steps held back, through the same steps that
 * the sync loops drive. It waits only for what is a promise. It yields nothing for a terminal.
 */
export async function* loop(
  scope: Scope,
  link: () => Awaitable<Opened>,
  listener: LoopListener,
  yields: boolean,
  isReadByUser: boolean,
): AsyncIterator<unknown> {
  try {
    // No wait comes before opening unless it must: a flowing stream loses what it gives in the meantime.
    const linking = link();
    const { head, open } = isThenable(linking) ? await linking : linking;
    scope.checkOpen();
    const opening = open?.();
    // The source, and above it the inner sequences that are being read.
    const feeds = opening ? [new Feed(isThenable(opening) ? await opening : opening, head, scope)] : [];
    for (let unflushed = head; ;) {
      reading: while (feeds.length > 0) {
        const feed = feeds[feeds.length - 1];
        if (feed.stopped) break;
        scope.checkOpen();
        let result;
        try {
          feed.busy = true;
          result = feed.cursor.next();
          if (result instanceof Promise || isThenable(result)) result = await result;
          if (!isObject(result)) throw badResult('fromAsync', result);
          feed.busy = false;
        } catch (error) {
          // A source that has failed or ended is not closed.
          scope.members.delete(feeds.pop() as Feed);
          throw error;
        }
        // Some drivers ignore a `return()` that comes while they wait. An element after it shows that.
        if (feed.hasReturned && !result.done) await feed.close();
        if (result.done) {
          scope.members.delete(feeds.pop() as Feed);
          continue;
        }
        let element = result.value;
        // A look-up of its own, which sees only elements and so stays fast.
        if (typeof (element as PromiseLike<unknown> | undefined)?.then === 'function') element = await element;
        for (let step = feed.head; step; step = step.next) {
          scope.checkOpen();
          let answer = step.ask(element);
          // A pager is a promise of its first page, and a source of all its rows.
          if (isThenable(answer) && !(step.expands && isAsyncSource(answer))) answer = await answer;
          element = step.accept(element, answer);
          if (step.done) feed.stopped = true;
          if (isNothing(element)) continue reading;
          if (step.expands) {
            feeds.push(new Feed(cursorOver(element as Expansion<unknown>), step.next, scope));
            continue reading;
          }
        }
        if (!yields) continue;
        // `yield` would wait for it too, but past the point where the read can still be aborted.
        if (isThenable(element)) element = await element;
        listener.answering();
        yield element;
      }
      feeds.length = 0;
      await scope.release();
      scope.checkOpen();
      const holder = nextHolder(unflushed);
      // What a terminal's last step holds is its result.
      if (!holder || (!yields && holder.next === undefined)) break;
      unflushed = holder.next;
      feeds.push(new Feed(cursorOver(holder.rest()), unflushed, scope));
    }
  } catch (error) {
    throw isReadByUser ? atCallerOf(atCallerOf, error) : error;
  }
  listener.ending();
}
