import { isObject, isThenable } from '../../base/values/kinds';
import type { Awaitable } from '../../base/values/sources';
import { sourcesOf, Wait } from '../../operators/define/driver';
import { StatedFacts } from '../../operators/define/facts';
import type { OperatorDefinition } from '../../operators/define/types';
import { isPlainArray } from '../../operators/sources/array';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { endless } from '../../plan/measure';
import type { Plan } from '../../plan/node';
import type { Cursor } from '../../plan/steps/cursor';
import { closeAll } from '../../plan/steps/iteration';
import { type AsyncRun, streamed } from '../loop/async-run';
import { cursorOver, NO_ROWS } from '../loop/feed';
import { AsyncDriver, Batch, settle } from './async-driver';

/** Reads a driver's generator, and makes a promise only where there is something to wait for. */
class DriverCursor implements Cursor {
  private work: Iterator<unknown> | undefined;
  /** The batch that is being read. The driver's own generator has nothing to close. */
  private batch: (Iterator<unknown> & Pick<Cursor, 'takeReady'>) | undefined;
  private isWaiting = false;

  constructor(
    private readonly run: AsyncRun,
    private readonly begin: () => Iterator<unknown>,
  ) {}

  next(): Awaitable<IteratorResult<unknown>> {
    const result = this.advance();
    const { value } = result;
    return isObject(value) && (value instanceof Wait || isThenable(value)) ? this.waitFor(result) : result;
  }

  takeReady(): readonly unknown[] {
    return this.batch?.takeReady?.() ?? NO_ROWS;
  }

  return(): void {
    // A wait that is under way closes the batch when it is over.
    if (!this.isWaiting) this.batch?.return?.();
  }

  private advance(): IteratorResult<unknown> {
    for (;;) {
      const { batch } = this;
      // One that has failed or ended is not to be closed.
      this.batch = undefined;
      const inBatch = batch?.next();
      if (inBatch && !inBatch.done) {
        this.batch = batch;
        return inBatch;
      }
      const result = (this.work ??= this.begin()).next();
      if (!(result.value instanceof Batch)) return result;
      const { elements } = result.value;
      this.batch = (isPlainArray(elements) ? cursorOver(elements) : elements[Symbol.iterator]()) as Iterator<unknown>;
    }
  }

  private async waitFor(first: IteratorResult<unknown>): Promise<IteratorResult<unknown>> {
    this.isWaiting = true;
    try {
      let result = first;
      for (; result.value instanceof Wait; result = this.advance()) {
        await settle(result.value);
        this.run.checkOpen();
      }
      if (!isThenable(result.value)) return result;
      const value: unknown = await result.value;
      this.run.checkOpen();
      return { done: false, value };
    } catch (error) {
      closeAll([this.batch], true);
      throw error;
    } finally {
      this.isWaiting = false;
    }
  }
}

/** An operator from `defineOperator`, on an `AsyncQuery`. What it opens belongs to the run, which closes it. */
export function defined<In, Out, Answer, Other>(
  call: Call,
  input: Plan<In>,
  definition: OperatorDefinition<In, Out, Answer, Other>,
): Plan<Out> {
  const sources = sourcesOf(call, definition);
  const stated = new StatedFacts(definition, input, sources);

  function begin(run: AsyncRun): Generator<Out> {
    if (definition.drains && input.isEndless) throw endless(call.name);
    const drainedBy = definition.drains ? call.name : undefined;
    const driver = new AsyncDriver<In, Out, Answer>(call, run, input, drainedBy, definition.needsAsync === true);
    const feeders = sources.map((plan) => run.read(plan));
    const step = driver.begin(definition, feeders);
    if (step.close) run.members.add({ close: () => step.close?.() });
    return driver.generate(step);
  }

  const stream = (run: AsyncRun): Cursor => new DriverCursor(run, () => begin(run));
  const facts = stated.facts & (Fact.NeverEnds | Fact.Buffers);
  return streamed(call, { facts, title: () => stated.title(), stream }, [input, ...sources]);
}
