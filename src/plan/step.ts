import { isNothing, type Nothing } from '../values/nothing';
import type { AnyFunction, KeyOf, OfElement } from './callbacks';

/** What a step's piece of a compiled loop refers to. The element is in the variable `element`. */
export interface LoopText {
  /** The variable that holds the step. */
  readonly step: string;
  /** The expression that asks its callback. */
  readonly answer: string;
  /** The variables that hold its `otherCallbacks`. */
  readonly otherCallbacks: readonly string[];
  /** For the first step of a loop over an array: moves `element` on, or returns at the end. */
  readonly advance?: string;
  /** The work of all the steps after it. */
  readonly next: string;
}

/** A step as the one before it, and a loop, see it. `Step` describes the members. */
export interface Sink<T> {
  readonly next: Sink<unknown> | undefined;
  readonly callback?: AnyFunction;
  readonly otherCallbacks: readonly (AnyFunction | undefined)[] | undefined;
  readonly indexed: boolean;
  readonly expands: boolean;
  readonly done: boolean;
  ask(element: T): unknown;
  accept(element: T, answer: unknown): unknown;
  rest?(): Iterable<unknown>;
  push(element: T): boolean;
  pushAll(items: ArrayLike<T>): boolean;
  pushEach(elements: Iterable<T>): boolean;
  askText(step: string, callback: string): string;
  inline(text: LoopText): string;
}

/** The `next` of a step that passes nothing on, or whose loop takes what it returns. */
export const NO_NEXT = undefined as never;

/**
 * An operator's work for one run: ask a callback about an element, then accept the element with that answer.
 * The two are apart so that the async loop can await the answer, and a compiled loop can inline the callback.
 * A step needs only `accept`. All else follows from it.
 */
export abstract class Step<In, Out, Answer = In> implements Sink<In> {
  /** Set by the step when it wants no more elements. */
  done = false;
  /** The position that the callback gets next. */
  index = 0;

  constructor(
    readonly next: Sink<Out>,
    /** Without one, an element is its own answer. */
    readonly callback?: OfElement<In, Answer>,
    readonly indexed: boolean = false,
  ) {}

  /** Whether `accept` returns a sequence of elements, and not one. */
  get expands(): boolean {
    return false;
  }

  ask(element: In): Answer {
    const { callback } = this;
    if (callback === undefined) return element as unknown as Answer;
    return this.indexed ? callback(element, this.index++) : (callback as KeyOf<In, Answer>)(element);
  }

  /** Returns the element to pass on, or NOTHING. */
  abstract accept(element: In, answer: Answer): Out | Nothing;

  /** Gives what the step held back, once its input has ended. */
  rest?(): Iterable<Out>;

  // The fused loop. Each method returns whether more is wanted. V8 tunes a method for the classes that it has seen,
  // and these see them all, which makes them about three times as slow. So common steps have copies of their own.

  push(element: In): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }

  pushAll(items: ArrayLike<In>): boolean {
    const { push } = this;
    for (let i = 0; i < items.length; i++) if (!push.call(this, items[i])) return false;
    return true;
  }

  pushEach(elements: Iterable<In>): boolean {
    if (elements instanceof Set) return this.pushMembers(elements as Set<In>);
    const { push } = this;
    for (const element of elements) if (!push.call(this, element)) return false;
    return true;
  }

  /** Apart, since V8 inlines the iterator of a loop that sees only Sets. */
  private pushMembers(set: Set<In>): boolean {
    const { push } = this;
    for (const element of set) if (!push.call(this, element)) return false;
    return true;
  }

  protected passOn(passed: Out | Nothing): boolean {
    return (isNothing(passed) || this.next.push(passed)) && !this.done;
  }

  // A compiled loop. The text may depend on the step's class, on which callbacks it has, and on `indexed`.

  /** Those that `accept` calls, if the step's text calls them by itself. */
  get otherCallbacks(): Sink<In>['otherCallbacks'] {
    return undefined;
  }

  /** `ask` as an expression. A callback is inlined only if the loop calls it by itself. */
  askText(step: string, callback: string): string {
    if (this.ask !== Step.prototype.ask) return `${step}.ask(element)`;
    return this.callbackText(step, callback);
  }

  /** `push` as statements. */
  inline({ step, answer, next }: LoopText): string {
    return `element = ${step}.accept(element, ${answer});
      if (typeof element !== 'symbol' || element !== NOTHING) { ${next} }
      if (${step}.done) return false;`;
  }

  protected callbackText(step: string, callback: string): string {
    if (this.callback === undefined) return 'element';
    return this.indexed ? `${callback}(element, ${step}.index++)` : `${callback}(element)`;
  }
}

/** True when this step, or one after it, wants no more elements. */
export function isDone(head: Sink<unknown> | undefined): boolean {
  for (let step = head; step !== undefined; step = step.next) if (step.done) return true;
  return false;
}

export type Holder = Sink<unknown> & { readonly next: Sink<unknown>; rest(): Iterable<unknown> };

/** The next step from `step` on, short of `end`, that holds elements which a later step still wants. */
export function nextHolder(step: Sink<unknown> | undefined, end?: Sink<unknown>): Holder | undefined {
  for (; step !== undefined && step !== end; step = step.next) {
    if (step.rest !== undefined && !isDone(step.next)) return step as Holder;
  }
  return undefined;
}
