import { definitionOf } from '../define/operator';
import { badArgument, deciderArg } from '../plan/arguments';
import type { Call } from '../plan/call';
import { Fact } from '../plan/fact';
import { closeAll, iterableOf } from '../plan/iteration';
import { type Plan, producer } from '../plan/node';
import type { Producer, Run } from '../plan/operator';
import { defined } from './defined';

type Transform<T> = (elements: Iterable<T>) => unknown;

/** A user's function from elements to elements. */
class Pipe<T, R> implements Producer<R> {
  constructor(
    private readonly call: Call,
    private readonly input: Plan<T>,
    private readonly transform: Transform<T>,
  ) {}

  *generate(run: Run): Generator<R> {
    const { transform } = this;
    // The function may open its input by hand and forget to close it.
    const opened: Iterator<T>[] = [];
    const elements = iterableOf(() => opened[opened.push(this.read(run)) - 1]);
    try {
      yield* run.openReturned<R>(this.call, transform(elements));
    } catch (error) {
      closeAll(opened, true);
      throw error;
    } finally {
      closeAll(opened, false);
    }
  }

  readonly facts = Fact.None;

  /** A generator, since closing one again does nothing. */
  private *read(run: Run): Generator<T> {
    yield* run.open(this.input);
  }
}

/** One argument of `pipe`. */
export function pipe<T>(call: Call, input: Plan<T>, operator: unknown): Plan {
  const definition = definitionOf(operator);
  if (definition) return defined(call, input, definition);
  if (typeof operator !== 'function') throw badArgument(call, 'each argument', 'an operator or a function', operator);
  return producer(call, new Pipe(call, input, deciderArg<Transform<T>>(call, operator, 'the operator')), [input]);
}
