import type { Call } from '../../../plan/call';
import { isOperator, stageMakerOf } from '../../../plan/defined';
import { Fact } from '../../../plan/fact';
import { type Plan, producer } from '../../../plan/node';
import type { DrainerName, Producer, Run } from '../../../plan/operator';
import { closeAll, iterableOf } from '../../../plan/steps/iteration';
import { awaitedArg } from '../../arguments/callbacks';
import { badArgument } from '../../arguments/caller';

type Transform<T> = (elements: Iterable<T>) => unknown;

/** A user's function from elements to elements. */
class Pipe<T, R> implements Producer<R> {
  constructor(
    private readonly call: Call,
    private readonly input: Plan<T>,
    private readonly transform: Transform<T>,
  ) {}

  *generate(run: Run, drainedBy: DrainerName): Generator<R> {
    const { transform } = this;
    // The function may open its input by hand and forget to close it.
    const opened: Iterator<T>[] = [];
    const elements = iterableOf(() => opened[opened.push(this.read(run)) - 1]);
    try {
      yield* run.openReturned<R>(this.call, transform(elements), drainedBy);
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
  if (isOperator(operator)) return stageMakerOf(operator)(call, input, operator);
  if (typeof operator !== 'function') throw badArgument(call, 'each argument', 'an operator or a function', operator);
  return producer(call, new Pipe(call, input, awaitedArg<Transform<T>>(call, operator, 'the operator')), [input]);
}
