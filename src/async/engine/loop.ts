import { nextHolder } from '../../engine/pump';
import { Does, type Step } from '../../plan/step';
import { isThenable } from '../../values/kinds';
import { NOTHING } from '../../values/nothing';
import { Reader } from './reader';
import { type Closable, ignore, type Scope } from './scope';

/** A sync or an async iterator. */
export interface Cursor {
  next(): IteratorResult<unknown> | PromiseLike<IteratorResult<unknown>>;
  return?(): unknown;
  /** Ends a pending `next()`, where `return()` would wait for it. */
  interrupt?(): void;
}

/** An open cursor, and the step that its elements go to. */
class Feed implements Closable {
  /** A `next()` is unanswered, or failed. */
  busy = false;
  /** A step wants no more. */
  stopped = false;

  constructor(
    readonly cursor: Cursor,
    readonly head: Step | undefined,
    scope: Scope,
  ) {
    // A reader joins the scope by itself.
    if (cursor.return && !(cursor instanceof Reader)) scope.members.add(this);
  }

  close(): unknown {
    if (!this.busy) return this.cursor.return?.();
    // A silent source may never answer, so it is told and not waited for.
    this.cursor.interrupt?.();
    return void Promise.resolve(this.cursor.return?.()).catch(ignore);
  }
}

export function cursorOver(elements: Iterable<unknown> | Reader): Cursor {
  return elements instanceof Reader ? elements : elements[Symbol.iterator]();
}

/** The steps of one loop, and what feeds them. */
export interface Opened {
  readonly head: Step | undefined;
  /** Missing when a step is done before it starts. It must not open anything before it is called. */
  readonly open: (() => Cursor) | undefined;
}

/**
 * The async loop: takes a source, and then what the steps held back, through the same steps that
 * the sync loops drive. It waits only for what is a promise. It yields nothing for a terminal.
 */
export async function* loop(scope: Scope, prepare: () => Promise<Opened>, yields: boolean): AsyncIterator<unknown> {
  const { head, open } = await prepare();
  scope.checkOpen();
  // The source, and above it the inner sequences that are being read.
  const feeds = open ? [new Feed(open(), head, scope)] : [];
  for (let unflushed = head; ;) {
    reading: while (feeds.length > 0) {
      const feed = feeds[feeds.length - 1];
      if (feed.stopped) break;
      scope.checkOpen();
      let result;
      try {
        feed.busy = true;
        result = feed.cursor.next();
        if (isThenable(result)) result = await result;
        feed.busy = false;
      } finally {
        // A source that has ended or failed is not closed.
        if (feed.busy || (result as IteratorResult<unknown>).done) scope.members.delete(feeds.pop() as Feed);
      }
      if (result.done) continue;
      let element = isThenable(result.value) ? await result.value : result.value;
      for (let step = feed.head; step; step = step.next) {
        scope.checkOpen();
        const answer = step.answer(element);
        element = step.act(element, isThenable(answer) ? await answer : answer);
        if (step.done) feed.stopped = true;
        if (element === NOTHING) continue reading;
        if (step.does === Does.Expand) {
          feeds.push(new Feed(cursorOver(element as Iterable<unknown>), step.next, scope));
          continue reading;
        }
      }
      if (yields) yield element;
    }
    feeds.length = 0;
    if (scope.members.size > 0) await scope.release();
    scope.checkOpen();
    const holder = nextHolder(unflushed);
    if (!holder) return;
    unflushed = holder.next;
    feeds.push(new Feed(cursorOver(holder.rest?.() ?? []), unflushed, scope));
  }
}
