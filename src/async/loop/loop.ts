import { atCallerOf } from '../../base/values/blame';
import { isObject, isThenable } from '../../base/values/kinds';
import { isNothing, NOTHING } from '../../base/values/nothing';
import type { Cursor, Expansion } from '../../plan/steps/cursor';
import { badResult } from '../../plan/steps/iteration';
import { nextHolder, type Sink } from '../../plan/steps/step';
import { isAsyncSource } from '../sources/shapes';
import type { Awaitable } from '../types';
import { cursorOver, Feed } from './feed';
import type { LoopListener } from './reader';
import { RowLoops } from './row-loops';
import type { Scope } from './scope';

/** The steps of one loop, and what feeds them. */
export interface Opened {
  readonly head: Sink<unknown> | undefined;
  /** Its steps run as they are, with nothing that watches them. */
  readonly mayCompile?: boolean;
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
    const { head, open, mayCompile } = isThenable(linking) ? await linking : linking;
    scope.checkOpen();
    const opening = open?.();
    const rowLoops = mayCompile ? new RowLoops() : undefined;
    // The source, and above it the inner sequences that are being read.
    const feeds = opening ? [new Feed(isThenable(opening) ? await opening : opening, head, scope)] : [];
    for (let unflushed = head; ;) {
      reading: while (feeds.length > 0) {
        const feed = feeds[feeds.length - 1];
        if (feed.stopped) break;
        let step = feed.head;
        let element: unknown;
        let answer: unknown = NOTHING;
        if (feed.hasReadyRows(rowLoops) && feed.rowLoop(feed, feed.head, scope)) {
          ({ step, element, answer } = feed);
        } else {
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
          element = result.value;
        }
        // A look-up of its own, which sees only elements and so stays fast.
        if (isNothing(answer) && typeof (element as PromiseLike<unknown> | undefined)?.then === 'function')
          element = await element;
        for (; step; step = step.next, answer = NOTHING) {
          if (isNothing(answer)) {
            scope.checkOpen();
            answer = step.ask(element);
          }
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
