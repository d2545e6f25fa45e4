import { isThenable } from '../../base/values/kinds';
import { isNothing, NOTHING, type Nothing } from '../../base/values/nothing';
import type { AsyncSource } from '../../base/values/sources';
import { Driver, type Outcome, resultOf, Wait } from '../../operators/define/driver';
import type { OperatorStep, Waiting } from '../../operators/define/types';
import type { Call } from '../../plan/call';
import { byArity, type Selector } from '../../plan/callbacks';
import type { Plan } from '../../plan/node';
import type { DrainerName } from '../../plan/operator';
import { NO_NEXT, Step } from '../../plan/steps/step';
import type { AsyncRun } from '../loop/async-run';
import type { Reader } from '../loop/reader';

/** What `many` was given, yielded whole so that its elements need not each pass through the driver's generators. */
export class Batch {
  constructor(readonly elements: Iterable<unknown>) {}
}

export async function settle<T>(wait: Wait<T>, then?: () => void): Promise<void> {
  try {
    wait.outcome = { value: await wait.promise };
  } catch (error) {
    wait.outcome = { error };
  }
  then?.();
}

/** The last step of the input's loop. An element for which the operator gives nothing ends there, and costs no promise. */
class Absorber<In> extends Step<In, In> {
  constructor(private readonly driver: { absorbs(element: In): boolean }) {
    super(NO_NEXT);
  }

  accept(element: In): In | Nothing {
    return this.driver.absorbs(element) ? NOTHING : element;
  }
}

/** One run of a user's operator on an `AsyncQuery`. */
export class AsyncDriver<In, Out, Answer> extends Driver<In, Out> {
  private readonly input: Reader<In>;
  private step!: OperatorStep<In, Out, Answer>;
  private ask: Selector<In, Answer> | undefined;
  private index = 0;
  /** The read of the input that is under way. Giving what `wake` was given does not end it. */
  private reading: Wait<IteratorResult<In>> | undefined;
  private isWaitingForInput = false;
  private endWait: (() => void) | undefined;
  /** What `wake` was given. It is queued between two elements, so that it cannot keep the input waiting for ever. */
  private readonly woken: Iterable<Out>[] = [];
  /** What came of the element that the absorber took last, if it then had to pass that on. */
  private taken: Outcome<Out | Nothing | Wait<Answer>> | undefined;

  constructor(
    call: Call,
    private readonly run: AsyncRun,
    input: Plan<In>,
    drainedBy: DrainerName,
    private readonly mayWake: boolean,
  ) {
    super(call, run.drainedBy);
    this.input = run.readInto(new Absorber(this), input, drainedBy);
  }

  read<U>(source: AsyncSource<U>): Generator<U, void, unknown> {
    return this.sourceOver(this.run.readReturned<U>(this.call, source)).rest();
  }

  interrupt(error: unknown): void {
    void this.input.close({ reason: error });
  }

  override stop(): void {
    super.stop();
    this.endWait?.();
  }

  override wake(elements: Iterable<Out>): void {
    if (!this.mayWake) return super.wake(elements);
    this.woken.push(this.checked(elements, 'what wake is given'));
    this.endWait?.();
  }

  absorbs(element: In): boolean {
    if (!this.isWaitingForInput || this.stopped || this.woken.length > 0) return false;
    try {
      const value = this.take(element);
      if (isNothing(value) && this.queued.length === 0 && !this.stopped) return true;
      this.taken = { value };
    } catch (error) {
      this.taken = { error };
    }
    return false;
  }

  *generate(step: OperatorStep<In, Out, Answer>): Generator<Out> {
    const callback = this.askOf(step);
    [this.step, this.ask] = [step, callback && byArity(callback)];
    yield* this.flush();
    while (!this.stopped || this.reading) {
      // That ends the read, unless its element is on its way.
      if (this.stopped) yield* this.wait(this.input.return());
      let result: IteratorResult<In> | undefined;
      try {
        result = yield* this.nextUnlessWoken();
      } catch (error) {
        yield* this.flushWoken();
        if (!step.recover || this.run.isAbort(error)) throw error;
        this.many(this.checked(step.recover(error), 'what recover returns'));
        break;
      }
      if (this.woken.length > 0) yield* this.flushWoken();
      if (result === undefined) continue;
      if (result.done) break;
      const taken = this.takeUnlessTaken(result.value);
      const passed = taken instanceof Wait ? step.accept(result.value, yield* this.outcomeOf(taken)) : taken;
      if (this.queued.length > 0) yield* this.flush();
      if (!isNothing(passed)) yield passed;
    }
    yield* this.wait(this.input.return());
    yield* this.flushWoken();
    yield* this.ending(step);
  }

  protected override *flush(): Generator<Out> {
    while (this.queued.length > 0) yield new Batch(this.queued.shift() as Iterable<Out>) as never;
  }

  private flushWoken(): Generator<Out> {
    for (const elements of this.woken.splice(0)) this.queued.push(elements);
    return this.flush();
  }

  private *nextUnlessWoken(): Waiting<IteratorResult<In> | undefined> {
    this.isWaitingForInput = true;
    const isNew = this.reading === undefined;
    const reading = (this.reading ??= new Wait(this.input.next()));
    if (!this.mayWake) yield reading as never;
    else if (isNew || !reading.outcome) yield new Wait(this.sleep(isNew ? reading : undefined)) as never;
    this.isWaitingForInput = false;
    if (!reading.outcome) return undefined;
    this.reading = undefined;
    return resultOf(reading.outcome);
  }

  /** Lasts until the read is answered, or `wake` or `stop` is called. */
  private sleep(newRead: Wait<IteratorResult<In>> | undefined): Promise<void> {
    return new Promise((resolve) => {
      this.endWait = resolve;
      // V8 follows this `then` to the callers, for the stack of an error from the input.
      if (newRead) void settle(newRead, () => this.endWait?.()).then(resolve);
      if (this.woken.length > 0) resolve();
    });
  }

  /** Asks and accepts, or gives the wait for an answer that is a promise. */
  private take(element: In): Out | Nothing | Wait<Answer> {
    const { ask } = this;
    if (!ask) return this.step.accept(element, element as unknown as Answer);
    const answer = ask(element, this.index++);
    return isThenable(answer) ? new Wait(answer as PromiseLike<Answer>) : this.step.accept(element, answer);
  }

  private takeUnlessTaken(element: In): Out | Nothing | Wait<Answer> {
    const { taken } = this;
    this.taken = undefined;
    return taken ? resultOf(taken) : this.take(element);
  }
}
