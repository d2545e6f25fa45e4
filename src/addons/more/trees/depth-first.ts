import { operatorTools, QueryError } from '../../../index';

/** Each level holds an open iterator, so a cycle would otherwise fill the memory. */
const MAX_LEVELS = 1_000_000;

/** The iterators that a walk has open, from the outermost to the innermost. It stands in for the call stack. */
export class OpenLevels<T> {
  private readonly iterators: Iterator<T>[] = [];

  constructor(private readonly name: string) {}

  get depth(): number {
    return this.iterators.length;
  }

  enter(elements: Iterable<T>): void {
    if (this.depth >= MAX_LEVELS) {
      throw operatorTools(this.name).own(
        new QueryError('TOO_DEEP', `${this.name}: more than ${MAX_LEVELS} levels. Look for a cycle.`),
      );
    }
    this.iterators.push(elements[Symbol.iterator]());
  }

  /** Reads the innermost level, and leaves it if it ends or fails. */
  next(): IteratorResult<T> {
    const innermost = this.iterators.pop() as Iterator<T>;
    const result = innermost.next();
    if (Object(result) !== result) {
      throw operatorTools(this.name).badArgument('what next() gives', 'an object such as { value, done }', result);
    }
    if (!result.done) this.iterators.push(innermost);
    return result;
  }

  /** Gives the elements of a walk over these levels, and then closes what it left open. */
  *closedAfter(walk: Iterable<T>): Generator<T> {
    const errors: unknown[] = [];
    try {
      yield* walk;
    } catch (error) {
      errors.push(error);
    } finally {
      this.close(errors);
    }
  }

  /** The first error wins. */
  private close(errors: unknown[]): void {
    while (this.depth > 0) {
      try {
        this.iterators.pop()?.return?.();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
