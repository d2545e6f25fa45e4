import { type Fields, isWholeNumber } from '../../base/values/kinds';
import { NOTHING, type Nothing } from '../../base/values/nothing';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { type Plan, producer } from '../../plan/node';
import type { Producer } from '../../plan/operator';
import { iterableOf } from '../../plan/steps/iteration';
import { View } from '../../plan/view';
import { sourceTitle } from './array';
import { hasEndKeys } from './array-like';
import { claim } from './one-shot';

/** The method of a collection whose elements move when it changes, for a reader that follows them. */
export const READER: unique symbol = Symbol.for('lazinq.reader');

interface Collection<T> extends Iterable<T>, ArrayLike<T> {
  readonly size?: unknown;
  at?(position: number): T;
  [READER]?(): (position: number) => T | Nothing;
}

/** A Set, a Map or any iterable with a `length` or `size`. Whether that is whole is seen in each run. */
class CollectionSource<T> implements Producer<T> {
  constructor(private readonly collection: Collection<T>) {}

  generate(): Iterable<T> {
    return this.collection;
  }

  readonly facts = Fact.InMemory;

  count(): number | undefined {
    const { length, size } = this.collection;
    if (!isWholeNumber(size)) return isWholeNumber(length) ? length : undefined;
    // If they disagree, one is a capacity, and there is no telling which.
    return isWholeNumber(length) && length !== size ? undefined : size;
  }

  view(): View<T> | undefined {
    const { collection } = this;
    const length = this.count();
    if (length === undefined || length !== collection.length) return undefined;
    const read = collection[READER]?.();
    if (read) return new View<T>(length, read);
    const { at } = collection;
    if (typeof at === 'function') {
      return new View<T>(length, (i) => (i < collection.length ? at.call(collection, i) : NOTHING));
    }
    return hasEndKeys(collection, length) ? new View(length, collection) : undefined;
  }

  title(): string {
    return sourceTitle(this.collection);
  }
}

export function collectionSource<T>(call: Call, collection: Iterable<T>): Plan<T> {
  return producer(call, new CollectionSource(collection as Collection<T>));
}

/** Code points, so its `length` is not its count. */
export function stringSource(call: Call, text: string): Plan<string> {
  return producer(call, { facts: Fact.InMemory, generate: () => text, title: () => sourceTitle(text) });
}

export function iterableSource<T>(call: Call, source: Iterable<T>): Plan<T> {
  const open = (): Iterator<T> => {
    const iterator = source[Symbol.iterator]();
    // A generator cannot start again, however it is wrapped.
    if ((iterator as unknown as Fields)[Symbol.toStringTag] === 'Generator') claim(call, iterator);
    return iterator;
  };
  return producer(call, {
    facts: Fact.None,
    // Wrapped, so that no loop indexes an array that has an iterator of its own.
    generate: () => iterableOf(open),
    title: () => sourceTitle(source),
  });
}
