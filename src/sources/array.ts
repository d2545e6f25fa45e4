import type { Call } from '../plan/call';
import { Fact, type Operator, PlanNode } from '../plan/node';
import { View } from '../plan/view';
import { isIndexable } from '../values/kinds';
import { show } from '../values/show';

const NATIVE_ARRAY_ITERATOR = Array.prototype[Symbol.iterator];

/** True when iterating an array or typed array, of any realm, is the same as indexing it. */
export function hasNativeIterator(items: object): boolean {
  if ((items as unknown[])[Symbol.iterator] === NATIVE_ARRAY_ITERATOR) return true;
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

class IndexedSource implements Operator {
  constructor(private readonly indexed: ArrayLike<unknown>) {}

  generate(): Iterable<unknown> {
    return isIndexable(this.indexed) ? this.indexed : this.view();
  }

  count(): number {
    return this.indexed.length;
  }

  view(): View {
    return new View(this.indexed.length, this.indexed);
  }

  title(): string {
    return sourceTitle(this.indexed);
  }
}

/** An array, a typed array, or an array-like that cannot be iterated. */
export function indexedSource(call: Call, items: ArrayLike<unknown>): PlanNode {
  return new PlanNode(call, undefined, Fact.InMemory, new IndexedSource(items));
}

/** The call's own arguments as a source. */
export function of(call: Call): PlanNode {
  return indexedSource(call, call.args);
}
