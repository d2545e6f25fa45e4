import { keyOrderOf, KeyRange, type NamedEdge } from '../../../base/values/bounds';
import { checkDepth } from '../../../base/values/limits';
import { NOTHING, type Nothing } from '../../../base/values/nothing';
import type { Comparer, KeyOrder } from '../../../base/values/order';
import { showCall } from '../../../base/values/show';
import type { Call } from '../../../plan/call';
import type { KeySelector } from '../../../plan/callbacks';
import { Fact } from '../../../plan/fact';
import { Kind } from '../../../plan/kind';
import { type Plan, stage, type StageNode } from '../../../plan/node';
import type { Op, Stage } from '../../../plan/operator';
import { type Sink, Step } from '../../../plan/steps/step';
import type { View } from '../../../plan/view';
import { keyArg, optional, selectorArg } from '../../arguments/callbacks';
import { checkBounds, checkSortOptions } from '../../arguments/options';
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
    const check = new KeyCheck(order, this.bounds);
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
    return new WithinStep(next, this);
  }

  startsAfter(key: unknown): boolean {
    return this.ranges.some((range) => range.startsAfter(key));
  }

  endsBefore(key: unknown): boolean {
    return this.ranges.some((range) => range.endsBefore(key));
  }
}

export function isWithin(op: Op): op is Within<unknown> {
  return op.kind === Kind.Within;
}

class WithinStep<T> extends Step<T, T, unknown> {
  private readonly check: KeyCheck;

  constructor(
    next: Sink<T>,
    private readonly op: Within<T>,
  ) {
    super(next, op.stated.keyOf);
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
  const range = new KeyRange(call.name, stated.order, checkBounds(call.name, bounds));
  checkDepth(call.name, calls.length);
  return stage(call, sorted.input as Plan<T>, new Within([...calls, call], stated, [...ranges, range]));
}
