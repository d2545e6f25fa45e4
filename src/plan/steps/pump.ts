import { isIndexable } from '../../base/values/kinds';
import { isNothing } from '../../base/values/nothing';
import { View } from '../view';
import type { Sink } from './step';

/** Elements that can push themselves through steps faster than they can be iterated. */
export abstract class Pushable<T> implements Iterable<T> {
  abstract [Symbol.iterator](): Iterator<T>;

  /** Returns whether the steps want more. */
  abstract pushInto(head: Sink<T>): boolean;
}

/** Pushes elements through the steps from `head` on, which is also its `this`. Returns whether those want more. */
export type Pump = <T>(this: Sink<T>, elements: Iterable<T>, head: Sink<T>) => boolean;

/** The fused loop for these elements. It is picked and not called, so that an error's stack has fewer frames of ours. */
export function pumpFor(elements: Iterable<unknown>, head: Sink<unknown>): Pump {
  if (isIndexable(elements)) return head.pushAll as unknown as Pump;
  if (elements instanceof View) return pumpView as unknown as Pump;
  if (elements instanceof Set) return pumpSet as Pump;
  return elements instanceof Pushable ? (pumpPushable as Pump) : pumpEach;
}

export function pump<T>(elements: Iterable<T>, head: Sink<T>): boolean {
  return isIndexable(elements)
    ? head.pushAll(elements as ArrayLike<T>)
    : pumpFor(elements, head).call(head, elements, head);
}

function pumpPushable<T>(elements: Pushable<T>, head: Sink<T>): boolean {
  return elements.pushInto(head);
}

export function pumpEach<T>(elements: Iterable<T>, head: Sink<T>): boolean {
  if (head.takeWhole?.(elements)) return true;
  const { push } = head;
  for (const element of elements) if (!push.call(head, element)) return false;
  return true;
}

/** Apart from `pumpEach`, since V8 inlines the iterator of a loop that sees only Sets. */
function pumpSet<T>(set: Set<T>, head: Sink<T>): boolean {
  if (head.takeWhole?.(set)) return true;
  const { push } = head;
  for (const element of set) if (!push.call(head, element)) return false;
  return true;
}

export function pumpView<T>(view: View<T>, head: Pick<Sink<T>, 'push'>): boolean {
  const { push } = head;
  for (let i = 0; i < view.length; i++) {
    const element = view.at(i);
    if (!isNothing(element) && !push.call(head, element)) return false;
  }
  return true;
}
