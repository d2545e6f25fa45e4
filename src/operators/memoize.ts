import type { Call } from '../plan/call';
import { Fact, type Operator, PlanNode, type Run } from '../plan/node';
import { View } from '../plan/view';
import { QueryError } from '../values/errors';

/** What one `memoize` has read so far. `Cursor` is the face's kind of iterator. */
export class Memo<Cursor> {
  cached: unknown[] = [];
  /** The one run over the source, while it is open. */
  cursor: Cursor | undefined;
  isPulling = false;
  complete = false;
  failure: { error: unknown } | undefined;

  /** Whether the reader at `position` has to wait for the source. Throws if a failure comes next. */
  needsPull(position: number): boolean {
    if (position < this.cached.length) return false;
    if (this.failure) throw this.failure.error;
    return !this.complete;
  }

  record(result: IteratorResult<unknown>): void {
    if (this.failure) return;
    if (!result.done) {
      this.cached.push(result.value);
    } else {
      this.complete = true;
      this.cursor = undefined;
    }
  }

  fail(error: unknown): void {
    this.failure ??= { error };
    this.cursor = undefined;
  }

  /** Forgets everything, and returns the cursor for the caller to close. */
  dispose(): Cursor | undefined {
    const { cursor } = this;
    this.cached = [];
    this.complete = false;
    this.failure = undefined;
    this.fail(new QueryError('DISPOSED', 'memoize: the cache was disposed. Use memoize() again.'));
    return cursor;
  }
}

/** The memo is an argument of the call, so that a traced copy of the plan shares it. */
export function memoOf<Cursor>({ call }: PlanNode): Memo<Cursor> {
  return call.args[0] as Memo<Cursor>;
}

export function memoized(call: Call, input: PlanNode, op: Operator): PlanNode {
  return new PlanNode(call, undefined, input.facts & Fact.Endless, { ...op, title: () => 'memoize()' }, [input]);
}

export function memoize(call: Call, input: PlanNode, memo: Memo<Iterator<unknown>>): PlanNode {
  const pull = (run: Run): void => {
    if (memo.isPulling) throw new TypeError('memoize: its own source asks for an element that is not cached yet.');
    memo.isPulling = true;
    try {
      memo.cursor ??= run.open(input)[Symbol.iterator]();
      memo.record(memo.cursor.next());
    } catch (error) {
      memo.fail(error);
    }
    memo.isPulling = false;
  };
  return memoized(call, input, {
    *generate(_input, run) {
      for (let position = 0; ; position++) {
        while (memo.needsPull(position)) pull(run);
        if (position >= memo.cached.length) return;
        yield memo.cached[position];
      }
    },
    count: () => (memo.complete ? memo.cached.length : undefined),
    view: () => (memo.complete ? new View(memo.cached.length, memo.cached) : undefined),
  });
}
