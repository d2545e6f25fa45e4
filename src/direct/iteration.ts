import { ITERATOR_PROTOTYPE } from '../plan/iteration';
import { Pushable } from '../plan/pump';
import type { Sink } from '../plan/step';
import { isNothing, NOTHING } from '../values/nothing';
import { Cursor } from './cursor';
import type { Pipeline } from './pipeline';
import { isShort } from './reach';
import { directTerminal } from './terminal';

/** It reads nothing before its first `next()`. */
class PipelineIterator implements Iterator<unknown> {
  private cursor: Cursor | undefined = undefined;
  private isDone = false;

  constructor(private readonly pipeline: Pipeline) {}

  next(): IteratorResult<unknown> {
    let value: unknown = NOTHING;
    if (!this.isDone) {
      this.isDone = true; // So that it stays ended if a callback throws.
      value = (this.cursor ??= new Cursor(this.pipeline)).next();
    }
    const done = (this.isDone = isNothing(value));
    // One object for both cases, which V8 can then avoid making.
    return { value: done ? undefined : value, done } as IteratorResult<unknown>;
  }

  return(value?: unknown): IteratorResult<unknown> {
    this.isDone = true;
    return { done: true, value };
  }
}

Object.setPrototypeOf(PipelineIterator.prototype, ITERATOR_PROTOTYPE);

export const iterate = directTerminal(isShort, (pipeline) => new PipelineIterator(pipeline));

class PipelineElements extends Pushable<unknown> {
  constructor(private readonly pipeline: Pipeline) {
    super();
  }

  [Symbol.iterator](): Iterator<unknown> {
    return new PipelineIterator(this.pipeline);
  }

  pushInto(head: Sink<unknown>): boolean {
    return new Cursor(this.pipeline).pushInto(head);
  }
}

/** For a query that a callback returned, as to `selectMany`. */
export function elementsOf(pipeline: Pipeline | undefined, depthLeft: number): Iterable<unknown> | undefined {
  if (!isShort(pipeline) || pipeline.depth >= depthLeft) return undefined;
  return pipeline.depth === 0 ? pipeline.array : new PipelineElements(pipeline);
}
