import { isNothing, type Nothing } from '../../base/values/nothing';
import type { KeySelector, Selector } from '../callbacks';

/** A step, as the one before it and a loop see it. `Step` describes the members. */
export interface Sink<T> {
  readonly next: Sink<unknown> | undefined;
  readonly expands: boolean;
  readonly done: boolean;
  ask(element: T): unknown;
  accept(element: T, answer: unknown): unknown;
  rest?(): Iterable<unknown>;
  push(element: T): boolean;
  pushAll(items: ArrayLike<T>): boolean;
  /** For a terminal that can copy some collections with no loop. Returns whether it has taken this one. */
  takeWhole?(elements: Iterable<T>): boolean;
}

/** The `next` of a step that passes nothing on, or whose loop takes what it returns. */
export const NO_NEXT = undefined as never;

/**
 * An operator's work for one run: ask a callback about an element, then accept the element with that answer.
 * The two are apart so that the async loop can await the answer.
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
    readonly callback?: Selector<In, Answer>,
    readonly indexed: boolean = false,
  ) {}

  /** Whether `accept` returns a sequence of elements, and not one. */
  get expands(): boolean {
    return false;
  }

  ask(element: In): Answer {
    const { callback } = this;
    if (callback === undefined) return element as unknown as Answer;
    return this.indexed ? callback(element, this.index++) : (callback as KeySelector<In, Answer>)(element);
  }

  /** Returns the element to pass on, or NOTHING. A step that `expands` returns an iterable of them. */
  abstract accept(element: In, answer: Answer): Out | Nothing;

  /** Gives what the step held back, once its input has ended. */
  rest?(): Iterable<Out>;

  /**
   * Takes an element through this step and those after it. Returns whether more is wanted.
   *
   * V8 tunes a method for the classes that it has seen. This one sees them all, which makes it two to five times as
   * slow as a copy in the step's own class. So the common steps have such copies, and `push-copies.test.ts` guards them.
   */
  push(element: In): boolean {
    return this.passOn(this.accept(element, this.ask(element)));
  }

  /** `push`, for each element of an array. */
  pushAll(items: ArrayLike<In>): boolean {
    const { push } = this;
    for (let i = 0; i < items.length; i++) if (!push.call(this, items[i])) return false;
    return true;
  }

  protected passOn(passed: Out | Nothing): boolean {
    return (isNothing(passed) || this.next.push(passed)) && !this.done;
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
