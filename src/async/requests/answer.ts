import { isObject, isThenable } from '../../base/values/kinds';
import type { Awaitable } from '../../base/values/sources';
import type { Call } from '../../plan/call';
import type { Cursor } from '../../plan/steps/cursor';
import type { AsyncRun } from '../loop/async-run';
import { cursorOver, NO_ROWS } from '../loop/feed';
import { type Closable, ignore } from '../loop/scope';
import { isAsyncSource } from '../sources/shapes';

/** What a source has said of the rows that it gives for one request. Each method throws if the word is broken. */
export interface Word {
  /** They have come in an array, so their number is known before any is used. */
  arrived(count: number): void;
  gave(row: unknown): void;
  /** For a source whose rows need no look each. */
  readonly gaveMany: ((count: number) => void) | undefined;
  ended(): void;
}

/** A controller that fires when `run` is closed, until `settle` is called. */
export function controllerFor(run: AsyncRun): { signal: AbortSignal; abort(): void; settle(): void } {
  run.checkOpen();
  const controller = new AbortController();
  const member: Closable = { close: (abort) => controller.abort(abort?.reason) };
  run.members.add(member);
  return { signal: controller.signal, abort: () => controller.abort(), settle: () => void run.members.delete(member) };
}

/** The rows of one request. */
class Answer implements Cursor {
  constructor(
    private readonly rows: Cursor,
    private readonly word: Word,
    private readonly controller: ReturnType<typeof controllerFor>,
  ) {}

  next(): Awaitable<IteratorResult<unknown>> {
    const result = this.rows.next();
    return isThenable(result) ? result.then(this.check) : this.check(result);
  }

  takeReady(): readonly unknown[] {
    const { gaveMany } = this.word;
    const ready = (gaveMany && this.rows.takeReady?.()) ?? NO_ROWS;
    if (ready.length > 0) gaveMany?.(ready.length);
    return ready;
  }

  return(): unknown {
    // First, since a generator that waits for the signal cannot return before it has fired.
    this.controller.abort();
    return this.rows.return?.();
  }

  interrupt(): void {
    this.rows.interrupt?.();
  }

  private readonly check = (result: IteratorResult<unknown>): Awaitable<IteratorResult<unknown>> => {
    // It is for the loop to refuse a result that is no object.
    if (!isObject(result)) return result;
    if (result.done) {
      this.controller.settle();
      this.word.ended();
      return result;
    }
    if (isThenable(result.value)) return result.value.then((value) => this.check({ done: false, value }), this.fail);
    try {
      this.word.gave(result.value);
      return result;
    } catch (error) {
      return this.fail(error);
    }
  };

  /** The loop takes an error from `next()` for the source's own, and so would leave that open. */
  private readonly fail = async (error: unknown): Promise<never> => {
    await new Promise((resolve) => resolve(this.return())).catch(ignore);
    throw error;
  };
}

/** Sends a request, and opens what comes back. */
export async function answerTo(
  run: AsyncRun,
  call: Call,
  send: (signal: AbortSignal) => unknown,
  word: Word,
): Promise<Cursor> {
  // From a microtask on, no stream can start to flow between the source's return and the opening.
  await undefined;
  const controller = controllerFor(run);
  const returned = send(controller.signal);
  // A pager is a promise of its first page, and a source of all its rows.
  const source = isAsyncSource(returned) ? returned : await returned;
  if (Array.isArray(source)) word.arrived(source.length);
  return new Answer(cursorOver(run.openReturned(call, source, run.drainedBy)), word, controller);
}
