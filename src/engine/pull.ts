import { isIndexable } from '../base/values/kinds';
import { isNothing, NOTHING, type Nothing } from '../base/values/nothing';
import { nextHolder, NO_NEXT, type Sink, Step } from '../plan/steps/step';
import type { LoopCompiler, Pusher } from './compiler-seam';

// The fused loop for a reader that pulls. No step of it expands, so each push puts at most one element in the outlet.

/** The last step: keeps an element until the reader takes it. */
export class Outlet<T> extends Step<T, never> {
  private element: T | Nothing = NOTHING;
  isFull = false;

  constructor() {
    super(NO_NEXT);
  }

  accept(element: T): Nothing {
    this.element = element;
    this.isFull = true;
    return NOTHING;
  }

  // A copy of its own, which V8 can tune for this class alone.
  override push(element: T): boolean {
    this.accept(element);
    return true;
  }

  take(): T | Nothing {
    const { element } = this;
    this.element = NOTHING;
    this.isFull = false;
    return element;
  }
}

class FusedPusher<T> implements Pusher<T> {
  private readonly pushHead: Sink<T>['push'];

  constructor(
    private readonly head: Sink<T>,
    private readonly outlet: { readonly isFull: boolean },
  ) {
    this.pushHead = head.push;
  }

  push(element: T): boolean {
    return this.pushHead.call(this.head, element);
  }

  seek(items: ArrayLike<T>, start: number): number | false {
    let position = start;
    while (position < items.length && !this.outlet.isFull) if (!this.push(items[position++])) return false;
    return position;
  }
}

/** An array needs no closing, so it can do with an iterator that costs about half of what a generator does. */
class ArrayPuller<In, Out> implements IterableIterator<Out> {
  private position: number | false = 0;

  constructor(
    private readonly items: ArrayLike<In>,
    private readonly head: Pusher<In>,
    private readonly outlet: Outlet<Out>,
  ) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<Out> {
    const { position } = this;
    this.position = false; // So that it stays ended if a callback throws.
    const onward = position !== false && this.head.seek(this.items, position);
    const value = this.outlet.take();
    if (isNothing(value)) return { value: undefined, done: true };
    this.position = onward;
    return { value, done: false };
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
  const pusher = compiler?.pusher(elements, head, outlet) ?? new FusedPusher(head, outlet);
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
