import { isPlainArray } from '../../operators/sources/array';
import type { Cursor, Expansion } from '../../plan/steps/cursor';
import { ReadyRows, type RowLoop, takeRows } from '../../plan/steps/ready-rows';
import type { Sink } from '../../plan/steps/step';
import { Reader } from './reader';
import type { RowLoops } from './row-loops';
import { type Closable, ignore, type Scope } from './scope';

/** An open cursor, and the step that its elements go to. */
export class Feed extends ReadyRows implements Closable {
  /** Its latest `next()`, if it has had one, is unanswered or failed. */
  busy = true;
  /** Its `return()` came during a `next()`, and has been answered. */
  hasReturned = false;
  /** What takes its ready rows. */
  rowLoop: RowLoop = takeRows;

  constructor(
    readonly cursor: Cursor,
    readonly head: Sink<unknown> | undefined,
    scope: Scope,
  ) {
    super();
    // A reader joins the scope by itself.
    if (!cursor.return || cursor instanceof Reader) return;
    // A callback may deliver a source after its run has been left.
    if (scope.closed) this.close();
    else scope.members.add(this);
  }

  /** Whether it has elements in memory, which it takes from its cursor if need be. */
  hasReadyRows(loops: RowLoops | undefined): boolean {
    if (this.position < this.items.length) return true;
    if (this.cursor.takeReady === undefined) return false;
    this.items = this.cursor.takeReady();
    this.position = 0;
    if (this.items.length === 0) return false;
    if (loops) this.rowLoop = loops.loopFor(this.head, this.items.length);
    return true;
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

class ArrayCursor implements Cursor {
  private position = 0;

  constructor(private items: readonly unknown[]) {}

  next(): IteratorResult<unknown> {
    const { items } = this;
    return this.position < items.length
      ? { done: false, value: items[this.position++] }
      : { done: true, value: undefined };
  }

  takeReady(): readonly unknown[] {
    const ready = this.position === 0 ? this.items : this.items.slice(this.position);
    this.items = NO_ROWS;
    this.position = 0;
    return ready;
  }
}

export const NO_ROWS: readonly unknown[] = [];

/** Steps give plain iterables, and what `openReturned` has opened for them. */
export function cursorOver(elements: Expansion<unknown>): Cursor {
  if (isPlainArray(elements)) return new ArrayCursor(elements);
  return !Array.isArray(elements) && 'next' in elements ? elements : elements[Symbol.iterator]();
}
