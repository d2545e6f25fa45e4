import type { Callback } from '../values/kinds';
import { NOTHING } from '../values/nothing';

/** What a step does with an element and its callback's answer. Loops rely on the order of these. */
export const enum Does {
  /** Passes on what `push` returns, unless that is NOTHING. */
  Push,
  /** Passes the answer on. */
  Map,
  /** Passes the element on if the answer is truthy. */
  Filter,
  /** Passes on each element of what `push` returns, unless that is NOTHING. */
  Expand,
  /** Push, where that adds one to the answer's entry in the table in `carry`. A compiled loop can do so itself. */
  CountByKey,
  // The rest are so common at the end of a chain that every loop does them itself.
  /** Appends the element to the array in `carry`. */
  Collect,
  /** Adds one to `carry.count`. */
  Count,
  /** Adds a number to `carry.total`, and one to `carry.count`. Push, for anything else. */
  Sum,
  /** Drops the element if the answer is a number above `carry.limit`. Push, otherwise. */
  DropAbove,
  /** Drops the element if the answer is a number below `carry.limit`. Push, otherwise. */
  DropBelow,
}

/** The arguments that a step's callback gets. */
export const enum Passes {
  Element,
  ElementAndIndex,
  CarryAndElement,
}

export interface Tally {
  total: number;
  count: number;
}

export interface Limit {
  /** NaN lets every number through. */
  limit: number;
}

export type Push = (element: unknown, answer: unknown, step: Step) => unknown;

/**
 * An operator's work for one run, in the form that every loop can drive: ask a callback about an
 * element, then act on the answer. The loop makes the call, so the async loop can await the answer
 * and the compiled loop can inline the callback, with no second copy of the operator.
 */
export class Step {
  next: Step | undefined = undefined;
  /** Gives the elements that the step held back, once its input has ended. An array is given away. */
  rest: (() => Iterable<unknown>) | undefined = undefined;
  index = 0;
  /** For the first step: the elements that the fused loop has read, which the compiler weighs. */
  read = 0;
  /** Set by the step when it wants no more elements. */
  done = false;

  constructor(
    /** Without one, the element is its own answer. */
    readonly ask: Callback | undefined,
    readonly push: Push | undefined,
    readonly does: Does,
    public carry: unknown,
    public passes: Passes,
  ) {}

  answer(element: unknown): unknown {
    const { ask, passes } = this;
    if (ask === undefined) return element;
    if (passes === Passes.Element) return ask(element);
    return passes === Passes.ElementAndIndex ? ask(element, this.index++) : ask(this.carry, element);
  }

  act(element: unknown, answer: unknown): unknown {
    const { does, carry } = this;
    if (does === Does.Map) return answer;
    if (does === Does.Filter) return answer ? element : NOTHING;
    if (does === Does.Collect) {
      (carry as unknown[]).push(element);
    } else if (does === Does.Count) {
      (carry as Tally).count++;
    } else if (does === Does.Sum && typeof answer === 'number') {
      (carry as Tally).total += answer;
      (carry as Tally).count++;
    } else if (does < Does.DropAbove || !isBeyond(answer, (carry as Limit).limit, does)) {
      return (this.push as Push)(element, answer, this);
    }
    return NOTHING;
  }

  /** Links `next` after the last step of this list, and returns the head. */
  followedBy(next: Step | undefined): Step {
    this.next = this.next?.followedBy(next) ?? next;
    return this;
  }

  finallyGives(rest: (() => Iterable<unknown>) | undefined): Step {
    this.rest = rest;
    return this;
  }
}

export function isBeyond(answer: unknown, limit: number, does: Does): boolean {
  return typeof answer === 'number' && (does === Does.DropAbove ? answer > limit : answer < limit);
}

export function limitAt(key: unknown): number {
  return typeof key === 'number' ? key : NaN;
}

export function passesFor(callback: Callback | undefined): Passes {
  return callback?.length === 1 ? Passes.Element : Passes.ElementAndIndex;
}

/** Calls a predicate or selector as its arity asks. */
export function byArity(callback: Callback): (element: unknown, index: number) => unknown {
  return passesFor(callback) === Passes.Element ? (element) => callback(element) : callback;
}

/** For a key selector, or no callback at all. */
export function step(ask: Callback | undefined, push: Push | undefined, does: Does = Does.Push, carry?: unknown): Step {
  return new Step(ask, push, does, carry, Passes.Element);
}

/** For a predicate or selector, whose arity decides whether it gets an index. */
export function indexedStep(ask: Callback | undefined, push: Push | undefined, does: Does = Does.Push): Step {
  return new Step(ask, push, does, undefined, passesFor(ask));
}

/** For a callback that gets `carry` first and the element second. Without `push`, its answer is passed on. */
export function carryingStep(ask: Callback, push?: Push, carry?: unknown): Step {
  return new Step(ask, push, push ? Does.Push : Does.Map, carry, Passes.CarryAndElement);
}

/** Passes each element on as it is. */
export function passStep(): Step {
  return step(undefined, undefined, Does.Map);
}

/** Read its `carry` only at the end, since a loop may put another array there. */
export function collectStep(): Step {
  return step(undefined, undefined, Does.Collect, []);
}

/** Whether a step is a collector that has nothing yet, and so can take over a whole array. */
export function takesOver({ does, carry }: Step): boolean {
  return does === Does.Collect && (carry as unknown[]).length === 0;
}

/** True when this step, or one after it, wants no more elements. */
export function isDone(head: Step | undefined): boolean {
  for (let step = head; step; step = step.next) if (step.done) return true;
  return false;
}

/** The next step from `step` on, short of `end`, that holds elements which a later step still wants. */
export function nextHolder(step: Step | undefined, end?: Step): Step | undefined {
  for (; step && step !== end; step = step.next) if (step.rest && !isDone(step.next)) return step;
  return undefined;
}
