import type { Call } from '../plan/call';
import { Fact, PlanNode } from '../plan/node';
import { View } from '../plan/view';
import { type Fields, isWholeNumber } from '../values/kinds';
import { NOTHING } from '../values/nothing';
import { sourceTitle } from './array';
import { claim } from './one-shot';

type Collection = Iterable<unknown> & Fields & ArrayLike<unknown>;

function sizeOf(source: Collection): number | undefined {
  const { length } = source;
  if (isWholeNumber(length)) return length;
  const { size } = source;
  return isWholeNumber(size) ? size : undefined;
}

function positionsOf(source: Collection): View | undefined {
  const { length, at } = source;
  if (!isWholeNumber(length)) return undefined;
  if (typeof at === 'function') {
    return new View(length, (i): unknown => (i < source.length ? at.call(source, i) : NOTHING));
  }
  return 0 in source && length - 1 in source ? new View(length, source) : undefined;
}

/** A Set, a Map or any iterable with a `length` or `size`. Whether that is whole is seen in each run. */
export function collectionSource(call: Call, iterable: Iterable<unknown>): PlanNode {
  const source = iterable as Collection;
  return new PlanNode(call, undefined, Fact.InMemory, {
    generate: () => source,
    count: () => sizeOf(source),
    view: () => positionsOf(source),
    title: () => sourceTitle(source),
  });
}

/** Code points, so its `length` is not its count. */
export function stringSource(call: Call, text: string): PlanNode {
  return new PlanNode(call, undefined, Fact.InMemory, {
    generate: () => text,
    title: () => sourceTitle(text),
  });
}

export function iterableSource(call: Call, source: Iterable<unknown>): PlanNode {
  const open = (): Iterator<unknown> => {
    const iterator = source[Symbol.iterator]();
    // A generator cannot start again, however it is wrapped.
    if ((iterator as unknown as Fields)[Symbol.toStringTag] === 'Generator') claim(call, iterator);
    return iterator;
  };
  return new PlanNode(call, undefined, Fact.None, {
    // Wrapped, so that no loop indexes an array that has an iterator of its own.
    generate: () => ({ [Symbol.iterator]: open }),
    title: () => sourceTitle(source),
  });
}
