import { keyArg, optional, selectorArg } from '../arguments/callbacks';
import type { Call } from '../plan/call';
import type { KeySelector } from '../plan/callbacks';
import { Fact } from '../plan/fact';
import { Kind } from '../plan/kind';
import { type Plan, stage, type StageNode } from '../plan/node';
import type { Described, Stage } from '../plan/operator';
import { titleOf } from '../plan/outline';
import { type Sink, Step } from '../plan/step';
import type { View } from '../plan/view';
import { checkBounds, checkSortOptions, keyOrderOf, KeyRange } from '../values/bounds';
import { QueryError } from '../values/errors';
import { checkDepth } from '../values/limits';
import { NOTHING, type Nothing } from '../values/nothing';
import type { Comparer, KeyOrder } from '../values/order';
import { show } from '../values/show';

/** A source that keeps its keys, and so finds a range with no call of a key selector. */
export interface RangeIndex<T> {
  /** The elements that are in all of the ranges now. */
  viewWithin(ranges: readonly KeyRange[]): View<T>;
}

/** How a sequence is said to be sorted. Without `keyOf`, an element is its own key. */
export interface StatedOrder<T> {
  readonly keyOf: KeySelector<T, unknown> | undefined;
  readonly order: KeyOrder;
  readonly index: RangeIndex<T> | undefined;
}

/** An `assumeSorted` with all the `within` calls after it. */
export class Within<T> implements Stage<T, T> {
  constructor(
    readonly calls: readonly Call[],
    readonly stated: StatedOrder<T>,
    readonly ranges: readonly KeyRange[],
  ) {}

  *generate(input: Iterable<T>): Generator<T> {
    const { keyOf, order } = this.stated;
    const check = new OrderCheck(order);
    for (const element of input) {
      const key = check.next(keyOf ? keyOf(element) : element);
      if (this.endsBefore(key)) return;
      if (!this.startsAfter(key)) yield element;
    }
  }

  get facts(): Fact {
    return this.hasEnd ? Fact.Stops : Fact.None;
  }

  /** An `assumeSorted` alone has nothing to search for. */
  get kind(): Kind {
    return this.ranges.length > 0 ? Kind.Within : Kind.Other;
  }

  get hasEnd(): boolean {
    return this.ranges.some(({ end }) => end !== undefined);
  }

  count(inputCount: number): number | undefined {
    return this.ranges.length === 0 ? inputCount : undefined;
  }

  view(input: View<T>): View<T> | undefined {
    return this.ranges.length === 0 ? input : undefined;
  }

  title(): string {
    // The third argument of a list's own call is the list.
    return this.calls.map(({ name, args }) => titleOf({ name, args: args.slice(0, 2) })).join('.');
  }

  start(next: Sink<T>): Sink<T> {
    return new WithinStep(next, this);
  }

  startsAfter(key: unknown): boolean {
    return this.ranges.some((range) => range.startsAfter(key));
  }

  endsBefore(key: unknown): boolean {
    return this.ranges.some((range) => range.endsBefore(key));
  }
}

export function isWithin(op: Described): op is Within<unknown> {
  return op.kind === Kind.Within;
}

/** Takes a sequence's keys in turn, and throws at one that is out of order. */
class OrderCheck {
  private position = 0;
  private previous: unknown = undefined;
  private previousPrepared: unknown = undefined;

  constructor(private readonly order: KeyOrder) {}

  /** Returns the key prepared. */
  next(key: unknown): unknown {
    const prepared = this.order.prepare(key);
    if (this.position > 0 && this.order.compare(this.previousPrepared, prepared) > 0) throw this.notSorted(key);
    this.position++;
    this.previous = key;
    this.previousPrepared = prepared;
    return prepared;
  }

  private notSorted(key: unknown): QueryError {
    const fault = `the key ${show(key)} at position ${this.position} comes after ${show(this.previous)}`;
    return new QueryError('NOT_SORTED', `assumeSorted: ${fault}. Use orderBy() first, or state another direction.`);
  }
}

class WithinStep<T> extends Step<T, T, unknown> {
  private readonly check: OrderCheck;

  constructor(
    next: Sink<T>,
    private readonly op: Within<T>,
  ) {
    super(next, op.stated.keyOf);
    this.check = new OrderCheck(op.stated.order);
  }

  accept(element: T, answer: unknown): T | Nothing {
    const key = this.check.next(answer);
    this.done = this.op.endsBefore(key);
    return this.done || this.op.startsAfter(key) ? NOTHING : element;
  }
}

export function assumeSorted<T>(
  call: Call,
  input: Plan<T>,
  key: unknown,
  options: unknown,
  index?: RangeIndex<T>,
): Plan<T> {
  // The options may stand in the key's place.
  const isKeyless = typeof key === 'object' && key !== null && options === undefined;
  const keyOf = optional<KeySelector<T, unknown>>(keyArg, call, isKeyless ? undefined : key);
  const { direction, comparer } = checkSortOptions(call.name, isKeyless ? key : options);
  const order = keyOrderOf(call.name, {
    direction,
    comparer: comparer && selectorArg<Comparer<unknown>>(call, comparer),
  });
  return stage(call, input, new Within([call], { keyOf, order, index }, []));
}

/** It takes the place of the stage that it is called on. */
export function within<T>(call: Call, sorted: StageNode<T>, bounds: unknown): StageNode<T> {
  const { calls, stated, ranges } = sorted.op as Within<T>;
  const range = new KeyRange(stated.order, checkBounds(call.name, bounds));
  checkDepth(call.name, calls.length);
  return stage(call, sorted.input as Plan<T>, new Within([...calls, call], stated, [...ranges, range]));
}
