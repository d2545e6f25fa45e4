import type { KeyRange, NamedEdge } from '../../../base/values/bounds';
import type { Point } from '../../../base/values/distance';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { KeyOrder } from '../../../base/values/order';
import { showCall } from '../../../base/values/show';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { Kind } from '../../../plan/kind';
import type { Op, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import type { View } from '../../../plan/view';
import { KeyCheck } from './key-check';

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
  /** How far a key may be behind the greatest before it. */
  readonly slack: Point | undefined;
}

/** An `assumeSorted` with all the `within` calls after it. */
export class Within<T> implements Stage<T, T> {
  constructor(
    readonly calls: readonly Call[],
    readonly stated: StatedOrder<T>,
    readonly ranges: readonly KeyRange[],
  ) {}

  *generate(input: Iterable<T>): Generator<T> {
    yield* this.inRange(input, this.stated.keyOf);
  }

  protected *inRange<E>(input: Iterable<E>, keyOf: KeySelector<E, unknown> | undefined): Generator<E> {
    const check = new KeyCheck(this.stated.order, this.bounds);
    for (const element of input) {
      const key = check.next(keyOf ? keyOf(element) : element);
      if (this.endsBefore(key)) return;
      if (!this.startsAfter(key)) yield element;
    }
    check.end();
  }

  get facts(): Fact {
    if (this.ranges.length === 0) return Fact.None;
    // It appends no element, but its step has a check to make at the end.
    return Fact.Appends | (this.hasEnd ? Fact.Stops : Fact.None);
  }

  /** An `assumeSorted` alone has nothing to search for. */
  get kind(): Kind {
    return this.ranges.length > 0 ? Kind.Within : Kind.Other;
  }

  get hasStart(): boolean {
    return this.ranges.some(({ start }) => start !== undefined);
  }

  get hasEnd(): boolean {
    return this.ranges.some(({ end }) => end !== undefined);
  }

  get bounds(): NamedEdge[] {
    return this.ranges.flatMap(({ bounds }) => bounds);
  }

  count(inputCount: number): number | undefined {
    return this.ranges.length === 0 ? inputCount : undefined;
  }

  view(input: View<T>): View<T> | undefined {
    return this.ranges.length === 0 ? input : undefined;
  }

  title(): string {
    // The third argument of a list's own call is the list.
    return this.calls.map(({ name, args }) => showCall({ name, args: args.slice(0, 2) })).join('.');
  }

  start(next: Sink<T>): Sink<T> {
    return new WithinStep(next, this as Within<unknown>, this.stated.keyOf);
  }

  startsAfter(key: unknown): boolean {
    return this.ranges.some((range) => range.startsAfter(key));
  }

  endsBefore(key: unknown): boolean {
    return this.ranges.some((range) => range.endsBefore(key));
  }

  /** For a search: no element up to the one with this key is in range. */
  isBeforeStart(prepared: unknown, _key: unknown): boolean {
    return this.startsAfter(prepared) && !this.endsBefore(prepared);
  }

  /** For a search: no element from the one with this key on is in range. */
  isPastEnd(prepared: unknown, _key: unknown): boolean {
    return this.endsBefore(prepared);
  }
}

export function isWithin(op: Op): op is Within<unknown> {
  return op.kind === Kind.Within;
}

export class WithinStep<T> extends Step<T, T, unknown> {
  private readonly check: KeyCheck;

  constructor(
    next: Sink<T>,
    private readonly op: Within<unknown>,
    keyOf: KeySelector<T, unknown> | undefined,
  ) {
    super(next, keyOf);
    this.check = new KeyCheck(op.stated.order, op.bounds);
  }

  accept(element: T, answer: unknown): T | Nothing {
    const key = this.check.next(answer);
    this.done = this.op.endsBefore(key);
    return this.done || this.op.startsAfter(key) ? NOTHING : element;
  }

  override rest(): T[] {
    if (!this.done) this.check.end();
    return [];
  }
}

/** With or without a range. */
export function isAssumeSorted(op: Op): op is Within<unknown> {
  return 'ranges' in op;
}
