import { ours } from '../../base/values/blame';
import { isAsyncFunction, isThenable } from '../../base/values/kinds';
import { append } from '../../base/values/limits';
import { NOTHING, type Nothing } from '../../base/values/nothing';
import { show } from '../../base/values/show';
import type { AsyncSource, Awaitable } from '../../base/values/sources';
import type { Call } from '../../plan/call';
import type { Selector } from '../../plan/callbacks';
import { checkEnds } from '../../plan/measure';
import type { Plan } from '../../plan/node';
import type { DrainerName } from '../../plan/operator';
import { planIn } from '../../plan/shared';
import { sourceArg } from '../arguments/sources';
import { checkStep } from './definition';
import type { OperatorDefinition, OperatorRun, OperatorStep, OtherSource, Waiting } from './types';

/** A sync or an async iterator that opens at its first `next()`, and may be read or closed again after its end. */
export interface Feeder<T> {
  next(): Awaitable<IteratorResult<T>>;
  return(value: undefined): unknown;
}

export type Outcome<T> = { readonly value: T } | { readonly error: unknown };

export function resultOf<T>(outcome: Outcome<T>): T {
  if ('error' in outcome) throw outcome.error;
  return outcome.value;
}

/** What a driver yields in place of an element when it needs a promise settled. */
export class Wait<T> {
  outcome: Outcome<T> | undefined;

  constructor(readonly promise: PromiseLike<T>) {}
}

/**
 * One run of a user's operator. Its work is a sync generator on both query classes: on an `AsyncQuery` that yields a `Wait`
 * wherever it would await, and is resumed when the promise has settled.
 */
export abstract class Driver<In, Out> implements OperatorRun<Out> {
  stopped = false;
  /** What `many` was given and nobody has read yet. */
  readonly queued: Iterable<Out>[] = [];

  constructor(
    protected readonly call: Call,
    private readonly drainedBy: DrainerName,
  ) {}

  checkEnds(source: unknown): void {
    const plan = Array.isArray(source) ? undefined : planIn(source);
    if (plan !== undefined) checkEnds(plan, this.drainedBy);
  }

  many(elements: Iterable<Out>): Nothing {
    this.checkEnds(elements);
    this.queued.push(this.checked(elements, 'what many is given'));
    return NOTHING;
  }

  /** The async loop awaits every element that is a promise, so there is only the type to change. */
  give(answer: Awaitable<Out>): Out {
    return answer as Out;
  }

  stop(): void {
    this.stopped = true;
  }

  *wait<Value>(value: Value): Waiting<Awaited<Value>> {
    if (!this.call.context.isAsync || !isThenable(value)) return value as Awaited<Value>;
    return yield* this.outcomeOf(new Wait(value as PromiseLike<Awaited<Value>>));
  }

  wake(_elements: Iterable<Out>): void {
    throw ours(new TypeError(`${this.call.name}: wake is for an operator that is defined with needsAsync: true.`));
  }

  abstract read<U>(source: AsyncSource<U>): Generator<U, void, unknown>;

  abstract interrupt(error: unknown): void;

  begin<Answer, Other>(
    definition: OperatorDefinition<In, Out, Answer, Other>,
    feeders: readonly Feeder<Other>[],
  ): OperatorStep<In, Out, Answer> {
    const sources = feeders.map((feeder) => this.sourceOver(feeder));
    const step = checkStep(this.call.name, definition.start(this, sources));
    refuseAsync(this.call, step.ask);
    return step;
  }

  /** The step's callback, as a trace sees it. */
  askOf<Answer>({ ask }: OperatorStep<In, Out, Answer>): Selector<In, Answer> | undefined {
    return ask && ((this.call.context.observer?.callback(this.call, ask) ?? ask) as Selector<In, Answer>);
  }

  *ending<Answer>(step: OperatorStep<In, Out, Answer>): Generator<Out> {
    yield* this.flush();
    if (step.end) this.many(this.checked(step.end(), 'what end returns'));
    yield* this.flush();
  }

  protected *outcomeOf<Value>(wait: Wait<Value>): Waiting<Value> {
    yield wait as never;
    if (!wait.outcome) throw ours(new TypeError(`${this.call.name}: a wait was read as an element. Use yield* on it.`));
    return resultOf(wait.outcome);
  }

  protected sourceOver<U>(feeder: Feeder<U>): OtherSource<U> {
    const { name } = this.call;
    const next = (): Waiting<IteratorResult<U, undefined>> => this.wait(feeder.next());
    return {
      next,
      *rest() {
        for (let result = yield* next(); !result.done; result = yield* next()) yield result.value;
      },
      *toArray() {
        const items: U[] = [];
        for (let result = yield* next(); !result.done; result = yield* next()) append(name, items, result.value);
        return items;
      },
    };
  }

  /** Gives what is queued. */
  protected *flush(): Generator<Out> {
    for (let elements = this.queued.shift(); elements !== undefined; elements = this.queued.shift()) yield* elements;
  }

  protected checked(elements: Iterable<Out>, role: string): Iterable<Out> {
    if (typeof elements?.[Symbol.iterator] === 'function') return elements;
    throw ours(new TypeError(`${this.call.name}: ${role} must be an array or a generator, not ${show(elements)}.`));
  }
}

function refuseAsync(call: Call, value: unknown): void {
  if (!call.context.isAsync && typeof value === 'function' && isAsyncFunction(value)) {
    throw ours(new TypeError(`${call.name}: ${show(value)} is async. Use fromAsync().`));
  }
}

/** Checks that an operator suits the query that it is piped on, and returns the plans of its sources. */
export function sourcesOf<In, Out, Answer, Other>(
  call: Call,
  { args = [], sources = [], needsAsync }: OperatorDefinition<In, Out, Answer, Other>,
): Plan<Other>[] {
  if (needsAsync && !call.context.isAsync)
    throw ours(new TypeError(`${call.name}: it needs an AsyncQuery. Use fromAsync().`));
  for (const arg of args) refuseAsync(call, arg);
  return sources.map((source) => sourceArg<Other>(call, source));
}
