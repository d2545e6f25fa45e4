import { isNothing, NOTHING } from '../../base/values/nothing';
import { ARRAY, PIPELINE } from '../../plan/shared';
import { ITERATOR_PROTOTYPE } from '../../plan/steps/iteration';
import { Pushable } from '../../plan/steps/pump';
import type { Sink } from '../../plan/steps/step';
import { isShort } from './lengths';
import { ALL, type ArrayQuery, EMPTY_PIPELINE, type MaybeArrayQuery } from './pipeline';
import { withoutRange } from './ranges';
import { directTerminal } from './terminal';

/** It reads nothing before its first `next()`. */
class DirectIterator implements Iterator<unknown> {
  private position = 0;
  private isClosed = false;

  constructor(private query: ArrayQuery) {}

  next(): IteratorResult<unknown> {
    let { position } = this;
    this.position = ALL; // So that it stays ended if a callback throws.
    if (position === 0) this.query = withoutRange(this.query);
    const { [ARRAY]: array, [PIPELINE]: pipeline } = this.query;
    let value: unknown = NOTHING;
    while (isNothing(value) && position < array.length) value = pipeline.apply(array[position++]);
    const done = isNothing(value);
    if (!done && !this.isClosed) this.position = position;
    // One object for both cases, which V8 can then avoid making.
    return { value: done ? undefined : value, done } as IteratorResult<unknown>;
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.position = ALL;
    this.isClosed = true;
    return { done: true, value };
  }
}

Object.setPrototypeOf(DirectIterator.prototype, ITERATOR_PROTOTYPE);

export const iterate = directTerminal(isShort, (query) => new DirectIterator(query));

/** Pushes the elements of a query that has no range. Returns whether the steps want more. */
export function pushFrom(
  { [ARRAY]: array, [PIPELINE]: pipeline }: ArrayQuery,
  position: number,
  head: Sink<unknown>,
): boolean {
  for (let i = position; i < array.length; i++) {
    const element = pipeline.apply(array[i]);
    if (!isNothing(element) && !head.push(element)) return false;
  }
  return true;
}

class DirectElements extends Pushable<unknown> {
  constructor(private readonly query: ArrayQuery) {
    super();
  }

  [Symbol.iterator](): Iterator<unknown> {
    return new DirectIterator(this.query);
  }

  pushInto(head: Sink<unknown>): boolean {
    return pushFrom(withoutRange(this.query), 0, head);
  }
}

/** For a query that a callback returned, as to `selectMany`. */
export function elementsOf(query: MaybeArrayQuery): Iterable<unknown> | undefined {
  if (!isShort(query)) return undefined;
  return query[PIPELINE] === EMPTY_PIPELINE ? query[ARRAY] : new DirectElements(query);
}
