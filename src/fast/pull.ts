import { loop } from '../engine/loop';
import { Does, type Step, step } from '../plan/step';
import { isIndexable } from '../values/kinds';
import { isNothing, NOTHING } from '../values/nothing';

// The fused loop for a reader that pulls: it gives what comes out of the last step.

/** Where a loop counts the elements that it reads, for the compiler to weigh. */
export interface Meter {
  read: number;
}

const nothingLeft = (): unknown => NOTHING;

/** An iterator over what `seek` returns until that is NOTHING. It costs about half of what a generator does. */
export class Seeker implements IterableIterator<unknown> {
  constructor(private seek: () => unknown) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): IteratorResult<unknown> {
    const { seek } = this;
    this.seek = nothingLeft; // So that it stays ended if `seek` throws.
    const value = seek();
    if (isNothing(value)) return { value: undefined, done: true };
    this.seek = seek;
    return { value, done: false };
  }
}

/** Whether a position is all the state that a loop needs between elements, with nothing to close. */
export function canSeek(source: Iterable<unknown>, head: Step | undefined): source is unknown[] {
  for (let step = head; step; step = step.next) if (step.does === Does.Expand) return false;
  return isIndexable(source);
}

export function pull(source: Iterable<unknown>, head: Step, meter?: Meter): Iterable<unknown> {
  if (!canSeek(source, head)) {
    return loop(source, meter ? step(undefined, (element) => (meter.read++, element)).followedBy(head) : head);
  }
  let i = 0;
  let wanted = true;
  return new Seeker(() => {
    seeking: while (wanted && i < source.length) {
      let element = source[i++];
      if (meter !== undefined) meter.read++;
      for (let step: Step | undefined = head; step !== undefined; step = step.next) {
        element = step.act(element, step.answer(element));
        if (step.done) wanted = false;
        if (isNothing(element)) continue seeking;
      }
      return element;
    }
    return NOTHING;
  });
}
