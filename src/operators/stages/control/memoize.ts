import { ours } from '../../../base/values/blame';
import { QueryError } from '../../../base/values/errors';
import { append } from '../../../base/values/limits';
import type { Call } from '../../../plan/call';
import type { Fact } from '../../../plan/fact';
import { endlessIfAny, type Plan, producer } from '../../../plan/node';
import type { Flow, Producer, Run } from '../../../plan/operator';
import { nextOf } from '../../../plan/steps/iteration';
import { View } from '../../../plan/view';

class Memoize<T> implements Producer<T> {
  constructor(
    private readonly input: Plan<T>,
    private readonly memo: Memo<T, Iterator<T>>,
  ) {}

  *generate(run: Run): Generator<T> {
    const { memo } = this;
    for (let position = 0; ; position++) {
      while (memo.needsPull(position)) this.pull(run);
      if (position >= memo.cached.length) return;
      yield memo.cached[position];
    }
  }

  readonly facts: Fact = endlessIfAny([this.input]);

  heldNow({ rowsIn }: Flow): number {
    return rowsIn;
  }

  count(): number | undefined {
    return this.view()?.length;
  }

  view(): View<T> | undefined {
    const { complete, cached } = this.memo;
    return complete ? new View(cached.length, cached) : undefined;
  }

  title(): string {
    return 'memoize()';
  }

  private pull(run: Run): void {
    const { memo } = this;
    if (memo.isPulling)
      throw ours(new TypeError('memoize: its own source asks for an element that is not cached yet.'));
    memo.isPulling = true;
    try {
      memo.cursor ??= run.open(this.input)[Symbol.iterator]();
      memo.record(nextOf('memoize', memo.cursor));
    } catch (error) {
      memo.fail(error);
    }
    memo.isPulling = false;
  }
}

/** What one `memoize` has read so far. `Cursor` is a sync or an async iterator. */
export class Memo<T, Cursor> {
  cached: T[] = [];
  /** The one run over the source, until it ends. */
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

  record(result: IteratorResult<T>): void {
    if (this.failure) return;
    if (result.done) {
      this.complete = true;
      this.cursor = undefined;
      return;
    }
    try {
      append('memoize', this.cached, result.value);
    } catch (error) {
      // The source has not failed, so it stays open for `dispose` to close.
      this.failure = { error };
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
    this.fail(ours(new QueryError('DISPOSED', 'memoize: the cache was disposed. Use memoize() again.')));
    return cursor;
  }
}

/** The memo is an argument of the call, so that a traced copy of the plan shares it. */
export function memoOf<Cursor>({ call }: Plan): Memo<unknown, Cursor> {
  return call.args[0] as Memo<unknown, Cursor>;
}

export function memoize<T>(call: Call, input: Plan<T>, memo: Memo<T, Iterator<T>>): Plan<T> {
  return producer(call, new Memoize(input, memo), [input]);
}
