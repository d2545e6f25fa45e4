import type { Call } from '../../../plan/call';
import { byArity, type Combine, type Selector, takesIndex } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { type Plan, stage } from '../../../plan/node';
import type { DrainerName, Run, Stage, StepRun } from '../../../plan/operator';
import { CombineStep, ExpandingStep } from '../../../plan/steps/common-steps';
import type { Expansion } from '../../../plan/steps/cursor';
import type { Sink } from '../../../plan/steps/step';
import { awaitedArg, selectorArg } from '../../arguments/callbacks';

/** Without a result selector, the inner elements are the results. */
class SelectMany<T, U, R> implements Stage<T, U | R> {
  constructor(
    readonly call: Call,
    readonly selector: Selector<T, unknown>,
    private readonly combine: Combine<T, U, R> | undefined,
  ) {}

  *generate(input: Iterable<T>, run: Run, drainedBy: DrainerName): Generator<U | R> {
    const { call, combine } = this;
    const select = byArity(this.selector);
    let index = 0;
    for (const element of input) {
      for (const inner of run.openReturned<U>(call, select(element, index++), drainedBy)) {
        yield combine ? combine(element, inner) : inner;
      }
    }
  }

  readonly facts = Fact.Expands;

  start(next: Sink<U | R>, run: StepRun, _table: unknown, drainedBy: DrainerName): Sink<T> {
    const combining = this.combine && new CombineStep(next, this.combine);
    return new SelectManyStep(next, this, run, drainedBy, combining);
  }
}

class SelectManyStep<T, U, R> extends ExpandingStep<T, U, unknown> {
  constructor(
    next: Sink<U | R>,
    private readonly op: SelectMany<T, U, R>,
    private readonly run: StepRun,
    private readonly drainedBy: DrainerName,
    private readonly combining: CombineStep<T, U, U | R> | undefined,
  ) {
    super(combining ?? next, op.selector, takesIndex(op.selector));
  }

  accept(element: T, source: unknown): Expansion<U> {
    if (this.combining !== undefined) this.combining.partner = element;
    return this.run.openReturned(this.op.call, source, this.drainedBy);
  }
}

export function selectMany<T, U, R>(call: Call, input: Plan<T>, selector: unknown, result: unknown): Plan<U | R> {
  const innerOf = awaitedArg<Selector<T, unknown>>(call, selector);
  const combine = result === undefined ? undefined : selectorArg<Combine<T, U, R>>(call, result);
  return stage(call, input, new SelectMany(call, innerOf, combine));
}
