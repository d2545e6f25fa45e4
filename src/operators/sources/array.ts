import { showCall } from '../../base/values/show';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { Kind } from '../../plan/kind';
import { type Plan, producer } from '../../plan/node';
import type { Op, Producer } from '../../plan/operator';
import { View } from '../../plan/view';

const NATIVE_ARRAY_ITERATOR = Array.prototype[Symbol.iterator];

/** True when iterating an array or typed array, of any realm, is the same as indexing it. */
export function hasNativeIterator(items: object): boolean {
  return (items as unknown[])[Symbol.iterator] === NATIVE_ARRAY_ITERATOR || inheritsBuiltInIterator(items);
}

function inheritsBuiltInIterator(items: object): boolean {
  let owner: object | null = items;
  while (owner && !Object.hasOwn(owner, Symbol.iterator)) owner = Object.getPrototypeOf(owner) as object | null;
  // Only the two built-in prototypes define both.
  return owner !== null && Object.hasOwn(owner, 'copyWithin');
}

export function isPlainArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && hasNativeIterator(value);
}

export function sourceTitle(source: unknown, entry: string = 'from'): string {
  return showCall({ name: entry, args: [source] });
}

/** An array or a typed array. */
export class ArraySource<T> implements Producer<T> {
  constructor(readonly items: ArrayLike<T> & Iterable<T>) {}

  generate(): Iterable<T> {
    return this.items;
  }

  readonly facts: Fact = Fact.InMemory;
  readonly kind = Kind.Array;

  count(): number {
    return this.items.length;
  }

  view(): View<T> {
    return new View(this.items.length, this.items);
  }

  title(): string {
    return sourceTitle(this.items);
  }
}

export function isArraySource(op: Op): op is ArraySource<unknown> {
  return op.kind === Kind.Array;
}

export function indexedSource<T>(call: Call, items: ArrayLike<T> & Iterable<T>): Plan<T> {
  return producer(call, new ArraySource(items));
}
