import { isIndexable } from '../values/kinds';
import { isNothing } from '../values/nothing';
import type { Sink } from './step';
import { View } from './view';

/** Elements that can push themselves through steps faster than they can be iterated. */
export abstract class Pushable<T> implements Iterable<T> {
  abstract [Symbol.iterator](): Iterator<T>;

  /** Returns whether the steps want more. */
  abstract pushInto(head: Sink<T>): boolean;
}

/** The fused loop: pushes elements through the steps. Returns whether they want more. */
export function pump<T>(elements: Iterable<T>, head: Sink<T>): boolean {
  if (isIndexable(elements)) return head.pushAll(elements as ArrayLike<T>);
  if (head.takeWhole?.(elements)) return true;
  if (elements instanceof View) return pumpView(elements as View<T>, head);
  if (elements instanceof Set) return pumpSet(elements as Set<T>, head);
  return elements instanceof Pushable ? elements.pushInto(head) : pumpEach(elements, head);
}

export function pumpEach<T>(elements: Iterable<T>, head: Sink<T>): boolean {
  const { push } = head;
  for (const element of elements) if (!push.call(head, element)) return false;
  return true;
}

/** Apart from `pumpEach`, since V8 inlines the iterator of a loop that sees only Sets. */
function pumpSet<T>(set: Set<T>, head: Sink<T>): boolean {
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
