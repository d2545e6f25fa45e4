import { isNothing, NOTHING, type Nothing } from '../../base/values/nothing';
import type { AsyncSource } from '../../base/values/sources';
import type { Call } from '../../plan/call';
import { byArity, type Selector, takesIndex } from '../../plan/callbacks';
import { type Plan, stage } from '../../plan/node';
import type { DrainerName, Run, Stage } from '../../plan/operator';
import { closeAll } from '../../plan/steps/iteration';
import { pumpEach } from '../../plan/steps/pump';
import { type Sink, Step } from '../../plan/steps/step';
import { isPlainArray } from '../sources/array';
import { type AnyDefinition, definitionOf } from './definition';
import { Driver, sourcesOf } from './driver';
import { StatedFacts } from './facts';
import type { OperatorDefinition, OperatorStep } from './types';

/** An operator from `defineOperator`, on a `Query`. */
class Defined<In, Out, Answer, Other> extends StatedFacts<In, Out, Answer, Other> implements Stage<In, Out> {
  constructor(
    private readonly call: Call,
    definition: OperatorDefinition<In, Out, Answer, Other>,
    input: Plan<In>,
    sources: readonly Plan<Other>[],
  ) {
    super(definition, input, sources);
  }

  *generate(input: Iterable<In>, run: Run, drainedBy: DrainerName): Generator<Out> {
    const driver = new SyncDriver<In, Out>(this.call, run, drainedBy);
    yield* driver.generateAndClose(this.begin(driver), input);
  }

  start(next: Sink<Out>, run: Run, _table: unknown, drainedBy: DrainerName): Sink<In> {
    const driver = new SyncDriver<In, Out>(this.call, run, drainedBy);
    const step = this.begin(driver);
    const fuses = !step.recover && !step.close && this.sources.length === 0 && driver.queued.length === 0;
    if (fuses) return new DefinedStep(next, driver.askOf(step), step, driver);
    return new SelfFedStep(next, driver.generateAndClose(step, run.open(this.input)));
  }

  private begin(driver: SyncDriver<In, Out>): OperatorStep<In, Out, Answer> {
    const feeders = this.sources.map((plan) => driver.feederOf(driver.run.open(plan)));
    return driver.begin(this.definition, feeders);
  }
}

class SyncDriver<In, Out> extends Driver<In, Out> {
  private readonly opened: Iterator<unknown>[] = [];

  constructor(
    call: Call,
    readonly run: Run,
    drainedBy: DrainerName,
  ) {
    super(call, drainedBy);
  }

  *read<U>(source: AsyncSource<U>): Generator<U, void, unknown> {
    yield* this.run.openReturned<U>(this.call, source);
  }

  interrupt(error: unknown): void {
    throw error;
  }

  feederOf<U>(elements: Iterable<U>): Generator<U> {
    const feeder = delegateTo(elements);
    this.opened.push(feeder);
    return feeder;
  }

  *generateAndClose<Answer>(step: OperatorStep<In, Out, Answer>, input: Iterable<In>): Generator<Out> {
    let failed = false;
    try {
      yield* this.generate(step, this.feederOf(input));
    } catch (error) {
      failed = true;
      throw error;
    } finally {
      closeAll([...this.opened, { return: () => step.close?.() }], failed);
    }
  }

  /** The generator stage that follows from a step. */
  private *generate<Answer>(step: OperatorStep<In, Out, Answer>, input: Generator<In>): Generator<Out> {
    const callback = this.askOf(step);
    const ask = callback && byArity(callback);
    yield* this.flush();
    for (let index = 0; !this.stopped; index++) {
      let result: IteratorResult<In>;
      try {
        result = input.next();
      } catch (error) {
        if (!step.recover) throw error;
        this.many(this.checked(step.recover(error), 'what recover returns'));
        break;
      }
      if (result.done) break;
      const passed = step.accept(result.value, (ask ? ask(result.value, index) : result.value) as Answer);
      if (this.queued.length > 0) yield* this.flush();
      if (!isNothing(passed)) yield passed;
    }
    input.return(undefined);
    yield* this.ending(step);
  }
}

function* delegateTo<U>(elements: Iterable<U>): Generator<U> {
  yield* elements;
}

export class DefinedStep<In, Out, Answer> extends Step<In, Out, Answer> {
  constructor(
    next: Sink<Out>,
    ask: Selector<In, Answer> | undefined,
    readonly body: OperatorStep<In, Out, Answer>,
    private readonly driver: Driver<In, Out>,
  ) {
    super(next, ask, takesIndex(ask));
    this.done = driver.stopped;
  }

  accept(element: In, answer: Answer): Out | Nothing {
    return this.settle(this.body.accept(element, answer));
  }

  /** Carries out what the body asked of its run. */
  settle(passed: Out | Nothing): Out | Nothing {
    const isWanted = this.driver.queued.length === 0 || this.pushQueued();
    this.done = this.driver.stopped || !isWanted;
    return isWanted ? passed : NOTHING;
  }

  override rest(): Iterable<Out> {
    return this.driver.ending(this.body);
  }

  private pushQueued(): boolean {
    const { queued } = this.driver;
    for (let elements = queued.shift(); elements !== undefined; elements = queued.shift()) {
      const isWanted = isPlainArray(elements) ? this.next.pushAll(elements as Out[]) : pumpEach(elements, this.next);
      if (!isWanted) return false;
    }
    return true;
  }
}

/** For an operator that must hear of errors or has things to close. It takes nothing from the loop, and reads by itself. */
class SelfFedStep<In, Out> extends Step<In, Out> {
  override done = true;

  constructor(
    next: Sink<Out>,
    private readonly elements: Iterable<Out>,
  ) {
    super(next);
  }

  accept(): Nothing {
    return NOTHING;
  }

  override rest(): Iterable<Out> {
    return this.elements;
  }
}

export function defined(call: Call, input: Plan, operator: unknown): Plan {
  const definition = definitionOf(operator) as AnyDefinition;
  const sources = sourcesOf(call, definition);
  return stage(call, input, new Defined(call, definition, input, sources), sources);
}
