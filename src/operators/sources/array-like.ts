import { ours } from '../../base/values/blame';
import { type Fields, isPlainObject, isWholeNumber } from '../../base/values/kinds';
import { show } from '../../base/values/show';
import type { Call } from '../../plan/call';
import { Fact } from '../../plan/fact';
import { type Plan, producer } from '../../plan/node';
import type { Producer } from '../../plan/operator';
import { View } from '../../plan/view';
import { sourceTitle } from './array';

export function hasEndKeys(source: object, length: number): boolean {
  return 0 in source && length - 1 in source;
}

export function isArrayLike(source: Fields): source is Fields & ArrayLike<unknown> {
  const { length } = source;
  if (!isWholeNumber(length)) return false;
  if (length > 0) return hasEndKeys(source, length);
  // With no keys to look for, any other field marks a record.
  return !isPlainObject(source) || Object.keys(source).every((key) => key === 'length');
}

export function notASource(name: string, source: unknown, fix: string): TypeError {
  return ours(new TypeError(`${name}: ${show(source)} is not a source of elements. ${fix}`));
}

export const OBJECT_FIX = 'For its fields use Object.entries(), for one element of(), and for a queue its toArray().';

/** An object with a `length` and numeric keys, which cannot be iterated. */
class ArrayLikeSource<T> implements Producer<T> {
  constructor(
    private readonly name: string,
    private readonly items: ArrayLike<T>,
  ) {}

  generate(): Iterable<T> {
    return this.view();
  }

  readonly facts = Fact.InMemory;

  /** Any object with a `length` looks like one while it is empty, so each run looks again. */
  count(): number {
    const { length } = this.items;
    if (length === 0 || (isWholeNumber(length) && hasEndKeys(this.items, length))) return length;
    throw notASource(this.name, this.items, OBJECT_FIX);
  }

  view(): View<T> {
    return new View(this.count(), this.items);
  }

  title(): string {
    return sourceTitle(this.items);
  }
}

export function arrayLikeSource<T>(call: Call, items: ArrayLike<T>): Plan<T> {
  return producer(call, new ArrayLikeSource(call.name, items));
}
