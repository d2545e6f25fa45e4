import type { Nothing } from '../../base/values/nothing';
import { type Selector, takesIndex } from '../callbacks';
import type { Fact } from '../fact';
import type { TerminalOp } from '../operator';
import { NO_NEXT, type Sink, Step } from './step';

/** A terminal that is one step. A terminal is built for one run, so it can be its own step. */
export abstract class Collector<In, Result, Answer = In>
  extends Step<In, never, Answer>
  implements TerminalOp<In, Result>
{
  abstract readonly facts: Fact;

  constructor(callback?: Selector<In, Answer>, indexed: boolean = takesIndex(callback)) {
    super(NO_NEXT, callback, indexed);
  }

  start(): Sink<In> {
    return this;
  }

  abstract override accept(element: In, answer: Answer): Nothing;

  abstract result(): Result;
}
