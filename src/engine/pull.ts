import { nextHolder, NO_NEXT, type Sink, Step } from '../plan/step';
import { isIndexable } from '../values/kinds';
import { isNothing, NOTHING, type Nothing } from '../values/nothing';
import type { LoopCompiler, Pusher } from './compiler-seam';

// The fused loop for a reader that pulls. No step of it expands, so each push puts at most one element in the outlet.

/** The last step: keeps an element until the reader takes it. */
export class Outlet<T> extends Step<T, never> {
  private element: T | Nothing = NOTHING;

  constructor() {
    super(NO_NEXT);
  }

  accept(element: T): Nothing {
    this.element = element;
    return NOTHING;
  }

  override push(element: T): boolean {
    this.element = element;
    return true;
  }

  take(): T | Nothing {
    const { element } = this;
    this.element = NOTHING;
    return element;
  }
}

/** An array needs no closing, so it can do with an iterator that costs about half of what a generator does. */
class ArrayPuller<In, Out> implements IterableIterator<Out> {
  private position = 0;
  private wantsMore = true;

  constructor(
    private readonly items: ArrayLike<In>,
    private readonly head: Pusher<In>,
    private readonly outlet: Outlet<Out>,
  ) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Out> {
    const { items, head, outlet } = this;
    while (this.wantsMore && this.position < items.length) {
      this.wantsMore = false; // So that it stays ended if a callback throws.
      this.wantsMore = head.push(items[this.position++]);
      const value = outlet.take();
      if (!isNothing(value)) return { value, done: false };
    }
    this.wantsMore = false;
    return { value: undefined, done: true };
  }
}

function* pullEach<In, Out>(elements: Iterable<In>, head: Pusher<In>, outlet: Outlet<Out>): Generator<Out> {
  for (const element of elements) {
    const wantsMore = head.push(element);
    const passed = outlet.take();
    if (!isNothing(passed)) yield passed;
    if (!wantsMore) return;
  }
}

function pullOne<In, Out>(
  elements: Iterable<In>,
  head: Sink<In>,
  outlet: Outlet<Out>,
  compiler?: LoopCompiler,
): Iterable<Out> {
  const pusher = compiler?.pusher(elements, head) ?? head;
  return isIndexable(elements)
    ? new ArrayPuller(elements as ArrayLike<In>, pusher, outlet)
    : pullEach(elements, pusher, outlet);
}

function* pullWithRest<In, Out>(
  elements: Iterable<In>,
  head: Sink<In>,
  outlet: Outlet<Out>,
  compiler?: LoopCompiler,
): Generator<Out> {
  yield* pullOne(elements, head, outlet, compiler);
  for (let step = nextHolder(head); step; step = nextHolder(step.next)) {
    yield* step.next === outlet ? (step.rest() as Iterable<Out>) : pullOne(step.rest(), step.next, outlet, compiler);
  }
}

/** What comes out of the steps from `head` to `outlet`, and then what they held back. */
export function pull<In, Out>(
  elements: Iterable<In>,
  head: Sink<In>,
  outlet: Outlet<Out>,
  compiler?: LoopCompiler,
): Iterable<Out> {
  return (nextHolder(head) ? pullWithRest : pullOne)(elements, head, outlet, compiler);
}
