import { isIndexable } from '../values/kinds';
import { isNothing } from '../values/nothing';
import type { Sink } from './step';
import { View } from './view';

/** The fused loop: pushes elements through the steps. Returns whether they want more. */
export function pump<T>(elements: Iterable<T>, head: Sink<T>): boolean {
  if (isIndexable(elements)) return head.pushAll(elements as ArrayLike<T>);
  return elements instanceof View ? pumpView(elements as View<T>, head) : head.pushEach(elements);
}

export function pumpView<T>(view: View<T>, head: Pick<Sink<T>, 'push'>): boolean {
  for (let i = 0; i < view.length; i++) {
    const element = view.at(i);
    if (!isNothing(element) && !head.push(element)) return false;
  }
  return true;
}
