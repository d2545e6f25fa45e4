import type { Call } from '../plan/call';
import { Fact } from '../plan/fact';
import { type Plan, producer } from '../plan/node';
import type { Producer } from '../plan/operator';
import { View } from '../plan/view';
import { isIndexable } from '../values/kinds';
import { show } from '../values/show';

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
  return `${entry}(${show(source)})`;
}

/** An array, a typed array, or an array-like that cannot be iterated. */
class IndexedSource<T> implements Producer<T> {
  constructor(private readonly items: ArrayLike<T>) {}

  generate(): Iterable<T> {
    return isIndexable(this.items) ? (this.items as Iterable<T>) : this.view();
  }

  get facts(): Fact {
    return Fact.InMemory;
  }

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

export function indexedSource<T>(call: Call, items: ArrayLike<T>): Plan<T> {
  return producer(call, new IndexedSource(items));
}

/** The call's own arguments as a source. */
export function of(call: Call): Plan {
  return indexedSource(call, call.args);
}
